import type { RouteTable } from "../../0-routes/route.js";
import { once } from "../../1-small/views/once.js";
import type { OwnOutlet, Resolver, Result } from "./types.js";

/** Starts afresh to resolve the matches with no entry by asking the view's `discover`, once for each path. */
export function resetDiscovery(outlet: OwnOutlet): void {
  const asked = new Map<string, Resolver["resolve"]>();

  const discovery: Resolver = {
    resolve(match, mayStart): Result {
      const ask =
        asked.get(match.given.rest) ??
        once(async () => {
          const found = (await outlet.request?.discover?.(match.given.rest)) as RouteTable | undefined;
          if (outlet.discovery === discovery) outlet.discovered = [...outlet.discovered, ...(found ?? [])];
          return { status: "unmatched" };
        });
      asked.set(match.given.rest, ask);
      return ask(match, mayStart);
    },
  };
  outlet.discovery = discovery;
  outlet.discovered = [];
}

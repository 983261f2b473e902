import type { RouteTable } from "../../0-routes/route.js";
import { once } from "../../1-small/views/once.js";
import type { Match, Resolver, Result } from "./types.js";

/** Resolves a match with no entry by asking its view's `discover`, once for each path. */
export interface Discovery extends Resolver {
  /** The entries found so far. */
  entries: RouteTable;
}

export function createDiscovery(): Discovery {
  const asked = new Map<string, Resolver["resolve"]>();

  const discovery: Discovery = {
    entries: [],
    resolve(match, mayStart): Result {
      const { rest } = match.given;
      const ask =
        asked.get(rest) ??
        once(async ({ outlet }: Match) => {
          const found = (await outlet?.request?.discover?.(rest)) as RouteTable | undefined;
          discovery.entries = [...discovery.entries, ...(found ?? [])];
          return { status: "unmatched" };
        });
      asked.set(rest, ask);
      return ask(match, mayStart);
    },
  };
  return discovery;
}

import { StaticRoute } from "../../0-routes/static-route.js";
import { warn } from "../../diagnostics.js";
import type { AddressFormat, AddressOptions, Rewrite } from "./types.js";
import { NO_ORIGIN, normalizeUrl, readTarget } from "./urls.js";

/** URLs written as the address's own path, below `base` and through `rewrite`. */
export function pathFormat(options?: AddressOptions): AddressFormat {
  const root = new StaticRoute(new URL(options?.base ?? "", NO_ORIGIN).pathname.replace(/\/+$/, ""), true);

  function turn(way: keyof Rewrite, url: string): string {
    const text = options?.rewrite?.[way](url) ?? url;
    if (process.env.NODE_ENV !== "production" && text !== url && typeof readTarget(text, "") !== "string")
      warn("bad-rewrite", text);
    // Starting with "./" keeps whatever follows from naming a scheme or a host.
    return text === url ? url : normalizeUrl(`./${text}`);
  }

  return {
    read({ pathname, search, hash }): string | undefined {
      const match = root.match(pathname);
      if (match) return turn("read", (match.rest || "/") + search + hash);
    },
    write: (url) => root.source + turn("write", url),
    reread: (url) => turn("read", turn("write", url)),
  };
}

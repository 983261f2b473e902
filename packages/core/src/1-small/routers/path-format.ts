import { StaticRoute } from "../../0-routes/static-route.js";
import type { AddressFormat } from "./types.js";
import { NO_ORIGIN } from "./urls.js";

/** URLs written as the address's own path, below `base`. */
export function pathFormat(base = ""): AddressFormat {
  const root = new StaticRoute(new URL(base, NO_ORIGIN).pathname.replace(/\/+$/, ""), true);
  return {
    read({ pathname, search, hash }): string | undefined {
      const match = root.match(pathname);
      return match ? (match.rest || "/") + search + hash : undefined;
    },
    write: (url) => root.source + url,
  };
}

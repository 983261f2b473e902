import { splitUrl } from "../../0-routes/paths.js";
import type { Entry } from "./session.js";
import type { RouterLocation } from "./types.js";

/** The location for an entry, where `url` is what its address means to the router. */
export function toLocation(
  url: string,
  { state, key, kind, scroll, focus, isAnimated }: Omit<Entry, "address">,
): RouterLocation {
  const parts = splitUrl(url);
  return {
    ...parts,
    searchParams: new URLSearchParams(parts.search),
    url,
    state,
    key,
    kind,
    scroll,
    focus,
    isAnimated,
  };
}

import { splitUrl } from "../../0-routes/paths.js";
import type { Entry } from "./session.js";
import type { RouterLocation } from "./types.js";

/** The location for an entry, where `url` is what its address means to the router. */
export function toLocation(
  url: string,
  { state, key, kind, scroll, focus, isAnimated }: Omit<Entry, "address">,
): RouterLocation {
  const { path, search, hash } = splitUrl(url);
  const searchParams = new URLSearchParams(search);
  return { path, search, searchParams, hash, url, state, key, kind, scroll, focus, isAnimated };
}

import { fail } from "../diagnostics.js";
import type { RouterLocation } from "../routers/types.js";
import type { EntryMatch } from "../routes/match-routes.js";
import { deriveRoutedContext } from "../routes/routed.js";
import type { Deferred, Host, Place, Visit } from "./types.js";

const MAX_DEPTH = 100;

/** The top of the tree at `location`, where nothing has been routed yet. */
export function rootPlace(host: Host, location: RouterLocation): Place {
  const { path, search, searchParams } = location;
  const routed = { path: "", rest: path, params: searchParams, rawParams: search.slice(1) };
  return { host, location, routed, params: {}, depth: 0, attempt: location };
}

/** The place of an outlet that stands in `above`. */
export function outletPlace(
  above: Place,
  outlet = above.outlet,
  routed = above.routed,
  attempt = above.attempt,
): Place {
  const { host, location, params, depth } = above;
  if (depth >= MAX_DEPTH) fail("too-many-views");
  return { host, location, routed, params, depth: depth + 1, attempt, outlet, parent: above };
}

/** The visit that the outlet at `parent` makes for `match`. */
export function createVisit(parent: Place, match: EntryMatch | undefined, notify: () => void): Visit {
  const { host, location, depth, attempt, outlet } = parent;
  const routed = match ? deriveRoutedContext(parent.routed, match) : parent.routed;
  const own = match?.params;
  const params = Array.isArray(own) ? parent.params : { ...parent.params, ...(own as object) };
  return { host, location, routed, params, depth, attempt, outlet, parent, match, notify };
}

export function isDeferred(value: unknown): value is Deferred {
  return !!(value as Partial<Deferred> | undefined)?.openVisit;
}

/** Whether two matches come from the same entry. An equal table written inline has the same entries. */
export function isSameEntry(a: EntryMatch | undefined, b: EntryMatch | undefined): boolean {
  return a?.route === b?.route || (a?.position === b?.position && a?.route.source === b?.route.source);
}

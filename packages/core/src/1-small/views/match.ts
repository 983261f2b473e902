import { type EntryMatch, matchEntry } from "../../0-routes/match-entry.js";
import type { RouteTable, TableLike } from "../../0-routes/route.js";
import { deriveRoutedContext, type RoutedContext } from "../../0-routes/routed.js";
import { fail } from "../../diagnostics.js";
import type { RouterLocation } from "../routers/types.js";
import type { Host, Match } from "./types.js";

const MAX_DEPTH = 100;

/** The routed context at `location`, where nothing has been routed yet. */
export function rootContext(location: RouterLocation): RoutedContext {
  return {
    path: "",
    rest: location.path,
    params: location.searchParams,
    rawParams: location.search.slice(1),
  };
}

/** The top of the tree. Below a context that was provided by hand, there is no location. */
export function rootMatch(host: Host, routed: RoutedContext, location?: RouterLocation): Match {
  const attempt: object = location ?? routed;
  return {
    host,
    location,
    depth: 0,
    given: routed,
    routed,
    params: {},
    attempt,
    wake(): void {},
  };
}

/** The first entry of `table` for the rest of the path below `parent`. */
export function entryBelow(parent: Match, table: TableLike, routed = parent.routed): EntryMatch | undefined {
  return matchEntry(table as RouteTable, routed.rest, parent.params);
}

/** The match for `entry` below `parent`, from which it takes whatever `own` does not give. */
export function createMatch<Own extends Match>(
  parent: Own,
  entry: EntryMatch | undefined,
  own?: Partial<Own>,
): Own {
  if (parent.depth >= MAX_DEPTH) fail("too-many-views");
  const given = own?.given ?? parent.routed;
  const named = Array.isArray(entry?.params) ? undefined : (entry?.params as object | undefined);
  return {
    ...parent,
    ...own,
    parent,
    depth: parent.depth + 1,
    entry,
    given,
    routed: entry ? deriveRoutedContext(given, entry) : given,
    params: named ? { ...parent.params, ...named } : parent.params,
  };
}

/** Whether two matches come from the same entry. An equal table written inline has the same entries. */
export function isSameEntry(a: EntryMatch | undefined, b: EntryMatch | undefined): boolean {
  return a?.route === b?.route || (a?.position === b?.position && a?.route.source === b?.route.source);
}

/** Where a view stands, for whatever it shows in place of the page of `match`. */
export function withoutEntry(match: Match): Match {
  return createMatch(match.parent as Match, undefined, match);
}

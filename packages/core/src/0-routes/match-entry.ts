import { decodePath, normalizePath, OUTSIDE_BASE } from "./paths.js";
import type { Route, RouteMatch, RouteTable } from "./route.js";
import { hasSegments, type Search, type SegmentRoute } from "./segment-route.js";

/** A match, with the entry that made it. */
export interface EntryMatch extends RouteMatch {
  route: Route;
  value: unknown;
  position: number;
}

export const scan: Search = (table, _decoded, attempt) => {
  table.some((entry, position) => attempt(entry[0], entry[1], position));
};

/** The first entry of `table` that matches `path`. `above` holds the parameters of the pages around it. */
export function matchEntry(
  table: RouteTable,
  path: string,
  above?: object,
  search: Search = (table.at(-1)?.[0] as SegmentRoute<unknown> | undefined)?.searchTable ?? scan,
): EntryMatch | undefined {
  if (path === OUTSIDE_BASE) return;

  const normalized = normalizePath(path);
  const decoded = decodePath(path);
  let best: EntryMatch | undefined;

  function attempt(route: Route, value: unknown, position: number): boolean {
    const match = hasSegments(route)
      ? route.matchDecoded(normalized, decoded, table, above)
      : route.match(path);
    if (match)
      best = { matched: match.matched, rest: match.rest, params: match.params, route, value, position };
    return !!match;
  }

  search(table, decoded, attempt);
  return best;
}

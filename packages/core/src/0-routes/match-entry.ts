import { decodePath, normalizePath, OUTSIDE_BASE } from "./paths.js";
import type { Route, RouteMatch, RouteTable } from "./route.js";
import { hasSegments, type Search } from "./segment-route.js";

/** A match, with the entry that made it. */
export interface EntryMatch extends RouteMatch {
  route: Route;
  value: unknown;
  position: number;
}

/** A table this short is scanned sooner than it is indexed, which suits tables written inline. */
const SCAN_LIMIT = 16;

const scan: Search = (table, _decoded, attempt) => {
  for (let position = 0; position < table.length; position++) {
    const entry = table[position] as RouteTable[number];
    if (attempt(entry[0], entry[1], position)) return;
  }
};

/** A PatternRoute brings the index to its table. Plain text is compared fast enough without. */
function searchFor(table: RouteTable): Search {
  for (const [route] of table) if (hasSegments(route) && route.searchTable) return route.searchTable;
  return scan;
}

/** The first entry of `table` that matches `path`. `above` holds the parameters of the pages around it. */
export function matchEntry(
  table: RouteTable,
  path: string,
  above?: object,
  search?: Search,
): EntryMatch | undefined {
  if (path === OUTSIDE_BASE) return;

  const normalized = normalizePath(path);
  const decoded = decodePath(path);
  let best: EntryMatch | undefined;

  function attempt(route: Route, value: unknown, position: number): boolean {
    const match = hasSegments(route)
      ? route.matchDecoded(normalized, decoded, table, above)
      : route.match(path);
    if (!match) return false;
    const { matched, rest, params } = match;
    best = { matched, rest, params, route, value, position };
    return true;
  }

  (table.length > SCAN_LIMIT ? (search ?? searchFor(table)) : scan)(table, decoded, attempt);
  return best;
}

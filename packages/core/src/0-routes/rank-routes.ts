import type { Route, TableLike } from "./route.js";
import { hasSegments, type Segment } from "./segment-route.js";

/** What can stand at one position of a route, from the most specific to the least. */
const TEXT = 0;
const PARAM = 1;
const END = 2;
const OPTIONAL = 3;
const OPAQUE = 4;
const ONE_OR_MORE = 5;
const ANY_NUMBER = 6;
const CHILDREN = 7;

function rankSegment(segment: Segment): number {
  if (typeof segment === "string") return TEXT;
  if (segment.max > 1) return segment.min ? ONE_OR_MORE : ANY_NUMBER;
  // The more text there is around a parameter, the nearer it comes to being text.
  return segment.min ? PARAM / (1 + (segment.around?.join("").length ?? 0)) : OPTIONAL;
}

/** A number of equal width for each position, so that ranks sort as strings. */
function rank(route: Route): string {
  const ranks = hasSegments(route)
    ? [...route.segments.map(rankSegment), route.children ? CHILDREN : END]
    : [OPAQUE];
  return ranks.map((each) => each.toFixed(6)).join();
}

/**
 * A copy of `table` with the most specific route first, comparing segment by segment. Equal routes
 * keep their order. Regular expressions and your own routes come just before the catch-alls.
 */
export function rankRoutes<const Table extends TableLike>(table: Table): Table[number][] {
  return table
    .map((entry) => ({ entry, rank: rank(entry[0] as Route) }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
    .map(({ entry }) => entry);
}

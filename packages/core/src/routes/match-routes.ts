import { decodePath, normalizePath, OUTSIDE_BASE } from "../paths/paths.js";
import type { MatchOf, Route, RouteMatch, RouteTable, TableLike } from "./route.js";
import { buildIndex, type IndexNode } from "./route-index.js";
import { hasSegments } from "./segment-route.js";

/** A match, with the entry that made it. */
export interface EntryMatch extends RouteMatch {
  route: Route;
  value: unknown;
  position: number;
}

/** A table this short is scanned sooner than it is indexed, which suits tables written inline. */
const SCAN_LIMIT = 16;

const indexes = new WeakMap<RouteTable, IndexNode>();

/** The first entry of `table` that matches `path`. `above` holds the parameters of the pages around it. */
export function matchEntry(table: RouteTable, path: string, above?: object): EntryMatch | undefined {
  if (path === OUTSIDE_BASE) return;

  const normalized = normalizePath(path);
  const decoded = decodePath(path);
  let best: EntryMatch | undefined;
  /** Only an entry before this position can still be the first match. */
  let limit = table.length;

  function attempt(route: Route, value: unknown, position: number): void {
    const match = hasSegments(route)
      ? route.matchDecoded(normalized, decoded, table, above)
      : route.match(path);
    if (!match) return;
    const { matched, rest, params } = match;
    best = { matched, rest, params, route, value, position };
    limit = position;
  }

  function search(node: IndexNode | undefined, depth: number): void {
    if (!node || node.first >= limit) return;
    const text = decoded[depth];
    if (text) {
      search(node.text?.get(text.toLowerCase()), depth + 1);
      for (const [before, after] of node.arounds ?? []) {
        const key = `${text.slice(0, before)}/${text.slice(text.length - after)}`;
        search(node.text?.get(key.toLowerCase()), depth + 1);
      }
      search(node.param, depth + 1);
    }
    for (let entry = text ? node.passing : node.ending; entry && entry.position < limit; entry = entry.next) {
      attempt(entry.route, entry.value, entry.position);
    }
  }

  if (limit > SCAN_LIMIT) {
    let index = indexes.get(table);
    if (!index) {
      index = buildIndex(table);
      indexes.set(table, index);
    }
    search(index, 0);
  } else {
    for (let position = 0; position < limit; position++) {
      const entry = table[position] as RouteTable[number];
      attempt(entry[0], entry[1], position);
    }
  }
  return best;
}

/** The first match in `table` with its entry's value, or `null`. The table's size hardly matters. */
export function matchRoutes<const Table extends TableLike>(
  table: Table,
  path: string,
): MatchOf<Table> | null {
  const match = matchEntry(table as unknown as RouteTable, path);
  if (!match) return null;
  const { value, matched, rest, params } = match;
  return { value, matched, rest, params } as MatchOf<Table>;
}

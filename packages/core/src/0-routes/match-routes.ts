import { matchEntry } from "./match-entry.js";
import type { MatchOf, RouteTable, TableLike } from "./route.js";
import { searchIndex } from "./route-index.js";

/** The first match in `table` with its entry's value, or `null`. The table's size hardly matters. */
export function matchRoutes<const Table extends TableLike>(
  table: Table,
  path: string,
): MatchOf<Table> | null {
  const match = matchEntry(table as unknown as RouteTable, path, undefined, searchIndex);
  if (!match) return null;
  return {
    value: match.value,
    matched: match.matched,
    rest: match.rest,
    params: match.params,
  } as MatchOf<Table>;
}

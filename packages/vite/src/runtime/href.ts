import { PatternRoute } from "@wayside/core";
import { formatSearch } from "@wayside/core/internal/small";
import type { AnyQuery } from "./query-types.js";

/** It needs nothing of the table, so a route file may call it even while the table is being imported. */
export function href(pattern: string, params?: Record<string, unknown>, query: AnyQuery = {}): string {
  return new PatternRoute(pattern).format(params) + formatSearch(query);
}

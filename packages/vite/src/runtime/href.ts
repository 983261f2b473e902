import { PatternRoute } from "@wayside/core";
import type { AnyQuery } from "./query-types.js";

function formatSearch(query: AnyQuery): string {
  const params = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    for (const item of [value ?? []].flat())
      params.append(key, item instanceof Date ? item.toISOString() : `${item}`);
  }
  return `${params}` && `?${params}`;
}

/** It needs nothing of the table, so a route file may call it even while the table is being imported. */
export function href(pattern: string, params?: Record<string, unknown>, query: AnyQuery = {}): string {
  return new PatternRoute(pattern).format(params) + formatSearch(query);
}

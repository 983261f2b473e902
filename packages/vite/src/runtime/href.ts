import { PatternRoute } from "@wayside/core";

/** It needs nothing of the table, so a route file may call it even while the table is being imported. */
export function href(pattern: string, params?: Record<string, unknown>): string {
  return new PatternRoute(pattern).format(params);
}

import { computed, type ReadonlySignal } from "@preact/signals-core";
import { matchRoutes } from "../0-routes/match-routes.js";
import type { MatchOf, TableLike } from "../0-routes/route.js";
import type { Router } from "./types.js";

/** The match for the router's current path, as a signal that changes only when the path does. */
export function routeSignal<const Table extends TableLike>(
  router: Router,
  table: Table,
): ReadonlySignal<MatchOf<Table> | null> {
  const path = computed(() => router.location.value.path);
  return computed(() => matchRoutes(table, path.value));
}

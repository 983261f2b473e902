import {
  deepEqual,
  matchEntry,
  type ParamsOf,
  type Route,
  type RouteMatch,
} from "@wayside/core/internal/small";
import { locationAt, useScope, useScoped } from "./use-scope.js";

/** The match of `route` against the whole path, or `null`. */
export function useMatch<R extends Route>(route: R): RouteMatch<ParamsOf<R>> | null {
  if (process.env.NODE_ENV !== "production") useScope("useMatch");
  return useScoped((around) => {
    // Going through a table is what keeps an address outside the base from matching.
    const match = matchEntry([[route, null]], locationAt(around).path);
    return match ? { matched: match.matched, rest: match.rest, params: match.params as ParamsOf<R> } : null;
  }, deepEqual);
}

import { deepEqual, matchRoutes, type ParamsOf, type Route, type RouteMatch } from "@wayside/core";
import { locationAt, usePlace } from "./use-place.js";

/** The match of `route` against the whole path, or `null`. */
export function useMatch<R extends Route>(route: R): RouteMatch<ParamsOf<R>> | null {
  return usePlace(
    "useMatch",
    (place) => {
      // Going through a table is what keeps an address outside the base from matching.
      const match = matchRoutes([[route as Route, null]], locationAt(place).path);
      return match && { matched: match.matched, rest: match.rest, params: match.params as ParamsOf<R> };
    },
    deepEqual,
  );
}

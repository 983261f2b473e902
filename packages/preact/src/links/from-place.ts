import { type Place, resolveRelative, type Target } from "@wayside/core";
import { locationAt } from "../hooks/use-place.js";

/** Makes a relative target start from a place: from its routed path, or for `?` and `#` its location. */
export function fromPlace(to: Target, place: Place): Target {
  if (typeof to !== "string" || to[0] === "/") return to;
  if (to[0] === "?") return locationAt(place).path + to;
  if (to[0] === "#") return locationAt(place).path + locationAt(place).search + to;
  const { router } = place.host;
  return router ? resolveRelative(router, to, place.routed.path) : to;
}

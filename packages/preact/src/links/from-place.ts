import { combinePath, type Place, type Target } from "@wayside/core";
import { locationAt } from "../hooks/use-place.js";

/** Makes a relative target start from a place: from its routed path, or for `?` and `#` its location. */
export function fromPlace(to: Target, place: Place): Target {
  if (typeof to !== "string" || to[0] === "/") return to;
  if (to[0] === "?") return locationAt(place).path + to;
  if (to[0] === "#") return locationAt(place).path + locationAt(place).search + to;
  // Another scheme or host is the router's to refuse, and an absolute URL needs no starting point.
  if (!place.host.router?.isInternal(to) || /^\s*(\\|https?:)/i.test(to)) return to;

  const { path } = place.routed;
  const url = place.host.router.resolve(combinePath(path, to)) ?? to;
  // A URL parser reads a final `.` or `..` as a directory, but a route cares about the slash.
  return /^([^?#]*\/)?\.\.?([?#]|$)/.test(to) ? url.replace(/^([^?#]+)\/(?=[?#]|$)/, "$1") : url;
}

import { type Match, resolveRelative, type Target } from "@wayside/core/internal/small";
import { locationAt } from "../hooks/use-scope.js";

/** Makes a relative target start from the page of a match: from its routed path, or for `?` and `#` its location. */
export function fromMatch(to: Target | URL, match: Match): Target {
  if (typeof to !== "string") return to instanceof URL ? to.href : to;
  if (to[0] === "/") return to;
  if (to[0] === "?") return locationAt(match).path + to;
  if (to[0] === "#") return locationAt(match).path + locationAt(match).search + to;
  return match.host.router ? resolveRelative(match.host.router, to, match.routed.path) : to;
}

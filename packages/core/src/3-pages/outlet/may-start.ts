import type { Match, View } from "./types.js";

/** Whether `match` may start work: no navigation has overtaken it, and every page above it is admitted. */
export function mayStart(match: Match): boolean {
  for (let above = match.parent; above; above = above.parent) {
    if ((above.view as View | undefined)?.admits?.(above) === false) return false;
  }
  return !match.host.router || match.host.router.location.peek() === match.location;
}

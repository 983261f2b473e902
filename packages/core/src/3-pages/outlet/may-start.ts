import type { Match, View } from "./types.js";

/** Whether `match` may start work: no navigation has overtaken it, and every page above it is admitted. */
export function mayStart({ host: { router }, location, parent }: Match): boolean {
  for (let above = parent; above; above = above.parent) {
    if ((above.view as View | undefined)?.admits?.(above) === false) return false;
  }
  return !router || router.location.peek() === location;
}

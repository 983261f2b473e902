import { LOADING } from "../views/results.js";
import { hasFallback } from "../views/screen.js";
import { outletsOf } from "../views/tree.js";
import type { Match, Outlet, Result } from "../views/types.js";

/** For each outlet, the last attempt for which the views beside it have been rendered. */
const rendered = new WeakMap<Outlet, object>();

/** A path that a page's declared `children` do not match is not found, unless another view in it has the path. */
export function resolveRest({ parent, given, attempt, wake, outlet }: Match): Result {
  if (!given.rest[1] || !outlet) return { status: "unmatched" };
  if (hasFallback(outlet)) return { status: "not-found" };
  if (rendered.get(outlet) !== attempt) {
    queueMicrotask(() => {
      rendered.set(outlet, attempt);
      wake();
    });
    return LOADING;
  }
  const isTaken = [...outletsOf(parent?.outlet as Outlet)].some(
    ({ current }) => current?.entry && current.routed.rest !== given.rest,
  );
  return { status: isTaken ? "unmatched" : "not-found" };
}

import type { ParamsOf, Route } from "../0-routes/route.js";
import { type Code, lazy } from "../1-small/lazy/lazy.js";
import type { Call } from "./call-types.js";
import { tick } from "./outlet/rewritten.js";
import type { Match, Result } from "./outlet/types.js";
import { dataSignal } from "./page-data.js";
import type { Page, PageOptions, PlainPageOptions } from "./page-types.js";
import { release } from "./pool.js";
import { redirectSoon } from "./redirects.js";
import { isRefused, resolvePage } from "./resolve-page.js";
import { isResolver } from "./visits/deferred.js";
import { openVisit } from "./visits/open-visit.js";
import type { Deferred } from "./visits/types.js";

/** Whether the router has gone where `match` can be of no more use. What is on screen keeps its data. */
function hasLeft(match: Match): boolean {
  return (
    match.location !== match.outlet?.shown?.location &&
    match.host.router?.location.peek().path.startsWith(match.routed.path) === false
  );
}

/** A table entry that waits for its guard, code and data. `params` and `data` are inferred. */
export function page<R extends Route, Loaded = never>(
  route: R,
  options: PageOptions<ParamsOf<R>, Loaded> & { load: unknown },
): [R, Deferred];
/** A table entry that waits for its guard and code. `params` is inferred. */
export function page<R extends Route>(route: R, options: PageOptions<ParamsOf<R>, undefined>): [R, Deferred];
/** A table entry whose component takes neither `params` nor `data`. */
export function page<R extends Route, Props>(
  route: R,
  options: PlainPageOptions<ParamsOf<R>, Props>,
): [R, Deferred];
export function page(route: Route, given: object): [Route, Deferred] {
  const options: PageOptions = given;
  const { guard, load, action, children, keep, pendingAfter, meta } = options;
  const component = options.lazy ? lazy(options.lazy) : options.component;

  const value: Page = {
    ...(isResolver(component) ? { code: component as Code } : { component }),
    guard,
    load,
    action,
    children,
    keep,
    pendingAfter,
    meta,
    madeAt: tick(),
    resolve(match, mayStart): Result {
      if (!mayStart && hasLeft(match)) release(match);
      const result = resolvePage(value, match, mayStart);
      const isFollowed = result.status === "redirecting" && mayStart && !match.isPreload;
      if (isFollowed) redirectSoon(value, match, result.value as Call);
      if (result.status === "ready") dataSignal(match).value = result.data;
      return result;
    },
    refuses: (match) => isRefused(value, match),
    release,
    openVisit,
  };
  return [route, value];
}

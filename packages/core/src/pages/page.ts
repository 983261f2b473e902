import type { ParamsOf, Route } from "../routes/route.js";
import { type Lazy, lazy } from "./lazy.js";
import { openPage } from "./open-page.js";
import type { Page, PageOptions } from "./page-types.js";
import { isDeferred } from "./places.js";
import type { Deferred } from "./types.js";

/** A table entry that waits for its guard, code and data. `params` and `data` are inferred. */
export function page<R extends Route, Loaded = never>(
  route: R,
  options: PageOptions<ParamsOf<R>, Loaded> & { load: unknown },
): [R, Deferred];
/** A table entry that waits for its guard and code. `params` is inferred. */
export function page<R extends Route>(route: R, options: PageOptions<ParamsOf<R>, undefined>): [R, Deferred];
export function page(route: Route, given: object): [Route, Deferred] {
  const options: PageOptions = given;
  const { guard, load, children } = options;
  const component = options.lazy ? lazy(options.lazy) : options.component;
  const content = isDeferred(component) ? (component as Lazy) : { component };
  const value: Page = { ...content, guard, load, children, openVisit: openPage };
  return [route, value];
}

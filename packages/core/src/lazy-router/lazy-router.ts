import { createLazyRouter } from "./create-lazy-router.js";
import { fail } from "./diagnostics.js";
import type { LazyRouter, LazyRouterOptions } from "./types.js";

/**
 * The window's one lazy router, whichever bundle made it. The first call needs `defaultRoute`, and the
 * arguments of later calls are ignored.
 */
export function lazyRouter(defaultRoute?: string, options?: LazyRouterOptions): LazyRouter {
  const shared = window as unknown as Record<symbol, LazyRouter | undefined>;
  const key = Symbol.for("wayside.lazy-router");
  shared[key] ??= createLazyRouter(defaultRoute || fail("no-default-route"), options);
  return shared[key];
}

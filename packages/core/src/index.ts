// biome-ignore-all assist/source/organizeImports: a bundle has the modules in this order, and gzips best in this one

export { WaysideError } from "./errors.js";
export { matchRoutes } from "./0-routes/match-routes.js";
export { type RevalidateOptions, revalidate } from "./3-pages/revalidate.js";
export { StaticRoute } from "./0-routes/static-route.js";
export { combinePath, decodePath, isDirectory, normalizePath, splitPath } from "./0-routes/paths.js";
export { isInternal } from "./1-small/routers/is-internal.js";
export { PatternRoute } from "./0-routes/pattern-route.js";
export { RegExpRoute } from "./0-routes/regexp-route.js";
export { type Lazy, lazy } from "./3-pages/lazy.js";
export * from "./deprecated/helpers.js";
export { preload } from "./3-pages/preload.js";
export { redirectExternal } from "./3-pages/redirect-external.js";
export { createOutlet, outletsOf, type PageCall, pageCalls, rootPlace } from "./deprecated/adapter.js";
export {
  createHashRouter,
  createHistoryRouter,
  createMemoryRouter,
  hashRouter,
  historyRouter,
} from "./2-reactive/routers.js";
export { deriveRoutedContext, type RoutedContext } from "./0-routes/routed.js";
export { page } from "./3-pages/page.js";
export { HttpError, httpError } from "./3-pages/http-error.js";
export { type Interruption, notFound, redirect } from "./3-pages/interruptions.js";
export { rankRoutes } from "./0-routes/rank-routes.js";
export { rewritePaths } from "./1-small/routers/rewrite-paths.js";
export { routeSignal } from "./2-reactive/route-signal.js";

export type { ParamParser, PatternOptions, PatternParams } from "./0-routes/pattern-types.js";
export type {
  MatchOf,
  ParamsOf,
  Route,
  RouteMatch,
  RoutePathMatch,
  RouteTable,
  RouteValueMatch,
  TableLike,
  TableMatch,
  ValueRoute,
} from "./0-routes/route.js";
export type { SchemaOutput, StandardSchema } from "./0-routes/standard-schema.js";
export type { MemoryRouterOptions } from "./1-small/routers/memory-router.js";
export type {
  InternalTarget,
  NavigateOptions,
  Rewrite,
  RouterLocation,
  Target,
} from "./1-small/routers/types.js";
export type { Router } from "./2-reactive/types.js";
export type {
  DataOf,
  Loader,
  PageArgs,
  PageContext,
  PageMeta,
  PageOptions,
  PageProps,
  Register,
} from "./3-pages/page-types.js";
export type {
  Deferred,
  Host,
  Outcome,
  Outlet,
  OutletRequest,
  Place,
  Reads,
  Visit,
} from "./3-pages/visits/types.js";

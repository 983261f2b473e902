// biome-ignore-all assist/source/organizeImports: grouped by layer, in the order that they build on each other

export { WaysideError } from "./errors.js";
export { combinePath, decodePath, isDirectory, normalizePath, splitPath } from "./paths/paths.js";

export { matchRoutes } from "./routes/match-routes.js";
export { PatternRoute } from "./routes/pattern-route.js";
export type { ParamParser, PatternOptions, PatternParams } from "./routes/pattern-types.js";
export { rankRoutes } from "./routes/rank-routes.js";
export { RegExpRoute } from "./routes/regexp-route.js";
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
} from "./routes/route.js";
export { deriveRoutedContext, type RoutedContext } from "./routes/routed.js";
export type { SchemaOutput, StandardSchema } from "./routes/standard-schema.js";
export { StaticRoute } from "./routes/static-route.js";

export { createHashRouter, hashRouter } from "./routers/hash-router.js";
export { createHistoryRouter, historyRouter } from "./routers/history-router.js";
export { isInternal } from "./routers/is-internal.js";
export { createMemoryRouter, type MemoryRouterOptions } from "./routers/memory-router.js";
export { routeSignal } from "./routers/route-signal.js";
export type { InternalTarget, NavigateOptions, Router, RouterLocation, Target } from "./routers/types.js";

export { type Interruption, notFound, redirect } from "./pages/interruptions.js";
export { type Lazy, lazy } from "./pages/lazy.js";
export { page } from "./pages/page.js";
export type {
  DataOf,
  Loader,
  PageArgs,
  PageContext,
  PageMeta,
  PageOptions,
  PageProps,
  Register,
} from "./pages/page-types.js";
export { preload } from "./pages/preload.js";
export { redirectExternal } from "./pages/redirect-external.js";
export { type RevalidateOptions, revalidate } from "./pages/revalidate.js";

export { createOutlet, outletsOf, type PageCall, pageCalls, rootPlace } from "./deprecated/adapter.js";
export * from "./deprecated/helpers.js";
export type {
  Deferred,
  Host,
  Outcome,
  Outlet,
  OutletRequest,
  Place,
  Reads,
  Visit,
} from "./deprecated/types.js";

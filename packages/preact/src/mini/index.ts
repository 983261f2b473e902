// biome-ignore-all assist/source/organizeImports: a bundle has the modules in this order, and gzips best in this one

export {
  deriveRoutedContext,
  hashRouter,
  historyRouter,
  type NavigateOptions,
  type ParamsOf,
  PatternRoute,
  RegExpRoute,
  type Rewrite,
  type Route,
  type RoutedContext,
  type RouteMatch,
  type RouterLocation,
  rewritePaths,
  type SmallRouter as Router,
  StaticRoute,
  type Target,
} from "@wayside/core/internal/small";
export { usePending } from "../1-small/hooks/use-pending.js";
export { useRouter } from "../1-small/hooks/use-router.js";
export { routeValue, useRouteMatch } from "../1-small/routing/route-value.js";
export { Head, type HeadProps } from "../1-small/head/head.js";
export { Redirect, type RedirectProps } from "../1-small/links/redirect.js";
export { Form, type FormProps } from "../1-small/forms/form.js";
export { ScrollRestoration } from "../1-small/add-ons/scroll-restoration.js";
export { Link, type LinkProps } from "../1-small/links/link.js";
export { type Navigate, useNavigate } from "../1-small/hooks/use-navigate.js";
export { useLocation } from "../1-small/hooks/use-location.js";
export { useMatch } from "../1-small/hooks/use-match.js";
export { RouteAnnouncer } from "../1-small/add-ons/route-announcer.js";
export { routedContext, routerContext } from "../1-small/routing/contexts.js";
export { HashRouter, HistoryRouter, MemoryRouter } from "../1-small/routing/providers.js";
export { DebugView } from "../1-small/routing/debug-view.js";
export { type LazyComponent, lazy } from "../1-small/routing/lazy.js";
export { RouterView } from "../1-small/routing/router-view.js";
export { useParams } from "../1-small/hooks/use-params.js";
export { type UpdateSearch, useSearch } from "../1-small/search/use-search.js";
export { type SetSearchParam, useSearchParam } from "../1-small/search/use-search-param.js";

export type { ProviderProps } from "../1-small/routing/provider.js";
export type { ErrorProps, RouterViewProps, Routes, View } from "../1-small/routing/view-props.js";
export type { SearchOptions } from "../1-small/search/use-query.js";

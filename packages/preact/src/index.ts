// biome-ignore-all assist/source/organizeImports: a bundle has the modules in this order, and gzips best in this one

export { type PageMatch, useMatches } from "./3-pages/use-matches.js";
export { formatSearch, type SearchValue } from "@wayside/core/internal/small";
export {
  HashRouter,
  HistoryRouter,
  MemoryRouter,
  type ProviderProps,
  RouterProvider,
} from "./2-reactive/providers.js";
export { usePending } from "./1-small/hooks/use-pending.js";
export { type Blocker, type BlockWhen, useBlocker } from "./2-reactive/use-blocker.js";
export { type SetSearchParam, useSearchParam } from "./1-small/search/use-search-param.js";
export { type UpdateSearch, useSearch } from "./1-small/search/use-search.js";
export { Form, type FormProps } from "./1-small/forms/form.js";
export { useLocation } from "./1-small/hooks/use-location.js";
export { type Action, type ActionArgs, type ActionOptions, useAction } from "./3-pages/use-action.js";
export { Link, type LinkProps } from "./1-small/links/link.js";
export { RouteAnnouncer } from "./1-small/add-ons/route-announcer.js";
export { Preload } from "./3-pages/preload.js";
export { Await, type AwaitProps } from "./3-pages/slow/await.js";
export { ViewTransitions } from "./3-pages/view-transitions.js";
export { routerContext, useRouter } from "./2-reactive/use-router.js";
export { routedContext } from "./1-small/routing/contexts.js";
export { useMatch } from "./1-small/hooks/use-match.js";
export { type LazyComponent, lazy } from "./3-pages/lazy.js";
export { RouterView } from "./3-pages/router-view.js";
export { useParams } from "./1-small/hooks/use-params.js";
export { routeValue, routeValueInContext, useRouteMatch } from "./1-small/routing/route-value.js";
export { ScrollRestoration } from "./1-small/add-ons/scroll-restoration.js";
export { DebugView } from "./1-small/routing/debug-view.js";
export { usePageData } from "./3-pages/use-page-data.js";
export { type Navigate, useNavigate } from "./1-small/hooks/use-navigate.js";
export { Head, type HeadProps } from "./1-small/head/head.js";
export { Redirect, type RedirectProps } from "./1-small/links/redirect.js";
export { parseSearch } from "./3-pages/parse-search.js";
export { usePageContext } from "./3-pages/use-page-context.js";
export * from "@wayside/core";

export type { ErrorProps } from "./1-small/routing/view-props.js";
export type { SearchOptions } from "./1-small/search/use-query.js";
export type {
  ComponentRoute,
  RoutedComponentType,
  RouterViewProps,
  Routes,
  View,
} from "./3-pages/view-props.js";

export * from "@wayside/core";

export { Preload } from "./add-ons/preload.js";
export { RouteAnnouncer } from "./add-ons/route-announcer.js";
export { ScrollRestoration } from "./add-ons/scroll-restoration.js";
export { ViewTransitions } from "./add-ons/view-transitions.js";
export { type PageMatch, useMatches } from "./data/use-matches.js";
export { usePageData } from "./data/use-page-data.js";
export { Form, type FormProps } from "./forms/form.js";
export { type Action, type ActionArgs, type ActionOptions, useAction } from "./forms/use-action.js";
export { Head, type HeadProps } from "./head/head.js";
export { type Blocker, type BlockWhen, useBlocker } from "./hooks/use-blocker.js";
export { useLocation } from "./hooks/use-location.js";
export { useMatch } from "./hooks/use-match.js";
export { type Navigate, useNavigate } from "./hooks/use-navigate.js";
export { useParams } from "./hooks/use-params.js";
export { useRouter } from "./hooks/use-router.js";
export { Link, type LinkProps } from "./links/link.js";
export { Redirect, type RedirectProps } from "./links/redirect.js";
export { routedContext, routerContext } from "./routing/contexts.js";
export { DebugView } from "./routing/debug-view.js";
export { type LazyComponent, lazy } from "./routing/lazy.js";
export { HashRouter, HistoryRouter, MemoryRouter } from "./routing/providers.js";
export { routeValue, routeValueInContext, useRouteMatch } from "./routing/route-value.js";
export { type ProviderProps, RouterProvider } from "./routing/router-provider.js";
export { RouterView } from "./routing/router-view.js";
export type {
  ComponentRoute,
  ErrorProps,
  RoutedComponentType,
  RouterViewProps,
  Routes,
  View,
} from "./routing/view-props.js";
export { formatSearch, type SearchValue } from "./search/format-search.js";
export { type UpdateSearch, useSearch } from "./search/use-search.js";
export { type SetSearchParam, useSearchParam } from "./search/use-search-param.js";
export type { SearchOptions } from "./search/use-search-writer.js";

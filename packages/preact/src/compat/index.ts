export { AsyncRoute, type AsyncRouteProps } from "./async-route.js";
export { exec } from "./exec.js";
export { Link, type LinkProps } from "./link.js";
export { Match, type MatchArgs, type MatchProps } from "./match-component.js";
export { getCurrentUrl, route } from "./navigation.js";
export { Route, type RouteProps } from "./route.js";
export { Router, Router as default } from "./router.js";
export type { CustomHistory, Location, RoutableProps, RouterOnChangeArgs, RouterProps } from "./types.js";
export { useRouter } from "./use-router.js";

import {
  decodePath,
  isDirectory,
  matchRoutes,
  PatternRoute,
  type Route,
  StaticRoute,
} from "@wayside/core/internal/small";

type BuiltIn = StaticRoute | PatternRoute;

/** Whether a route's segments tell all that there is to know of how it matches. */
function isBuiltIn(route: Route): route is BuiltIn {
  return route.constructor === StaticRoute || route.constructor === PatternRoute;
}

/** Whether a route takes every path that fits its segments. One with a parser may refuse any. */
export function takesBySegments(route: Route): boolean {
  return isBuiltIn(route) && !(route instanceof PatternRoute && route.parsers.length);
}

/** The route as it would be with other options, and with no parsers. */
function loosen(route: BuiltIn, options: { children?: boolean; ignoreCase?: boolean }): PatternRoute {
  const source =
    route instanceof StaticRoute ? route.source.replace(/[:*?#]/g, escapeCharacter) : route.source;
  const ignoreCase = route instanceof PatternRoute && route.ignoreCase;
  return new PatternRoute(source, { children: route.children, ignoreCase, ...options });
}

function escapeCharacter(character: string): string {
  return `%${character.charCodeAt(0).toString(16)}`;
}

export function describeRoute(route: Route): string {
  const name = route.source ?? route.constructor?.name ?? "custom route";
  return isBuiltIn(route) && route.children ? `${name} (and below)` : name || '""';
}

/** The one small thing that keeps `route` from matching `path`, if there is one. */
export function nearMiss(route: Route, path: string): string | undefined {
  if (!isBuiltIn(route) || matchRoutes([[route, null]], path)) return;
  if (loosen(route, {}).match(path)) {
    if (route instanceof PatternRoute) return;
    return isDirectory(path) ? "the path has a trailing slash" : "the path lacks a trailing slash";
  }
  if (loosen(route, { ignoreCase: true }).match(path)) return "the letter case differs";
  if (route.segments.length && loosen(route, { children: true }).match(path)) {
    return "the path goes deeper, and the route has no `children`";
  }
}

/** Whether a route that does not match `path` would without its parsers. */
export function isRefusedByParser(route: Route, path: string): boolean {
  return isBuiltIn(route) && route instanceof PatternRoute && !!loosen(route, {}).match(path);
}

/** Why `route` does not match `path`. */
export function whyNot(route: Route, path: string): string {
  if (!isBuiltIn(route)) return "does not match";
  const miss = nearMiss(route, path);
  if (miss) return miss;
  if (isRefusedByParser(route, path)) return "a parser refused a parameter";

  const decoded = decodePath(path);
  for (const [index, segment] of route.segments.entries()) {
    if (typeof segment !== "string" && segment.min !== segment.max) return "does not match";
    const text = decoded[index];
    if (text === undefined) return "the path is too short";
    if (typeof segment === "string" && segment !== text) return `wants "${segment}", not "${text}"`;
    const [before = "", after = ""] = (typeof segment !== "string" && segment.around) || [];
    if (!text.startsWith(before) || !text.slice(before.length + 1).endsWith(after)) {
      return `wants "${before}…${after}", not "${text}"`;
    }
  }
  return "the path is too long";
}

/** Paths that stand for all that a route matches: a route that takes them all takes the rest too. */
export function samplePaths(route: Route): string[] {
  if (!isBuiltIn(route)) return [];
  const any = "/%00";
  const write = (isLong: boolean): string =>
    route.segments
      .map((segment) => {
        if (typeof segment === "string") return `/${encodeURIComponent(segment)}`;
        if (segment.around) return `/${segment.around.map(encodeURIComponent).join("%00")}`;
        return any.repeat(isLong ? Math.min(segment.max, 9) : segment.min);
      })
      .join("");

  const paths =
    route instanceof StaticRoute
      ? [route.source]
      : [
          write(false),
          `${write(false)}/`,
          write(true),
          ...(route.ignoreCase ? [write(true).toUpperCase()] : []),
        ];
  return route.children ? [...paths, write(true) + any.repeat(9)] : paths;
}

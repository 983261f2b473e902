import { combinePath } from "./paths.js";
import type { RoutePathMatch } from "./route.js";

/** How far a path has been routed at one point in the tree. */
export interface RoutedContext {
  /** The path routed so far: `""` at the top. */
  path: string;
  /** What remains to be routed. */
  rest: string;
  /** The query. */
  params: URLSearchParams;
  /** The query as written, without its `?`. */
  rawParams: string;
}

/** The context below `base` once `match` has taken its part of the path. */
export function deriveRoutedContext(base: RoutedContext, match: RoutePathMatch): RoutedContext {
  return { ...base, path: combinePath(base.path, match.matched), rest: match.rest };
}

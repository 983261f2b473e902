import type { PatternParams } from "../0-routes/pattern-types.js";
import type { Route } from "../0-routes/route.js";
import type { RouterLocation, Target } from "../1-small/routers/types.js";

/** Where a lazy router is, with what the matching pattern found there. */
export interface LazyLocation<Params = Record<string, never>> extends RouterLocation {
  /** The same as `path`, under the name that `window.location` gives it. */
  readonly pathname: string;
  readonly params: Params;
}

/** Shows the page for a location. `state` is what was given to `push` or `replace`. */
export type LazyHandler<Params = Record<string, never>> = (
  pathname: string,
  location: LazyLocation<Params>,
  state: unknown,
) => void;

/** Options for `lazyRouter`. Only those of the first call count. */
export interface LazyRouterOptions {
  /** Called for a path that no script handles, in place of loading the default route. */
  defaultAction?: LazyHandler;
  /** The address of the script for an unknown path, or `undefined` if it has none. */
  resolver?: (location: LazyLocation) => string | URL | undefined;
  /** The other origins that the resolver may name, such as `"https://cdn.example"`. */
  origins?: readonly string[];
}

/** The router that a window's bundles share. Its methods may be destructured. */
export interface LazyRouter {
  /** Handles the paths that `pattern` is the most specific match for. Returns a function that stops it. */
  on<const Pattern extends string>(
    pattern: Pattern,
    handler: LazyHandler<PatternParams<Pattern>>,
  ): () => void;
  /** Handles the paths that `route` matches. Returns a function that stops it. */
  on<Params>(route: Route<Params>, handler: LazyHandler<Params>): () => void;
  /** Goes to `path` in a new history entry. Throws, changing nothing, if it is on another origin. */
  push(path: Target | URL, state?: unknown): void;
  /** Goes to `path` in the current history entry. Throws, changing nothing, if it is on another origin. */
  replace(path: Target | URL, state?: unknown): void;
}

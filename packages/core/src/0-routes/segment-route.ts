import { decodePath, normalizePath } from "./paths.js";
import type { Route, RouteMatch, RouteTable } from "./route.js";

/** A parameter in a pattern, which takes between `min` and `max` segments. */
export interface ParamSegment {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** The decoded text before and after it in its segment, if there is any. */
  readonly around?: readonly [before: string, after: string];
}

/** Decoded text, or a parameter. */
export type Segment = string | ParamSegment;

/** Calls `attempt` for entries that may match a path. The last for which that gives `true` is the table's first. */
export type Search = (
  table: RouteTable,
  decoded: readonly string[],
  attempt: (route: Route, value: unknown, position: number) => boolean,
) => void;

/** A route that declares its segments, which lets tables index and rank it. */
export abstract class SegmentRoute<Params> implements Route<Params> {
  abstract readonly source: string;
  /** The route's segments, in order. */
  abstract readonly segments: readonly Segment[];
  /** Whether the route also matches deeper paths. */
  abstract readonly children: boolean;
  /** @internal Whether its `params` include those from above, so that its own path does not decide them. */
  declare readonly inherits?: boolean;

  /** @internal A faster way than a scan through a table that ends with this route. */
  declare readonly searchTable?: Search;

  /** Divides `path` into what this route takes and the rest, or gives `null`. */
  match(path: string): RouteMatch<Params> | null {
    return this.matchDecoded(normalizePath(path), decodePath(path));
  }

  abstract format(...args: never): string;

  /** @internal `match`, for a path that is already normalised and split, and perhaps as part of a table. */
  abstract matchDecoded(
    path: string,
    decoded: readonly string[],
    table?: RouteTable,
    above?: object,
  ): RouteMatch<Params> | null;
}

/** Whether a route's segments can be trusted. Those of a subclass with its own `match` cannot. */
export function hasSegments(route: Route): route is SegmentRoute<unknown> {
  return route.match === SegmentRoute.prototype.match;
}

/** Cuts a normalised path after `count` segments. */
export function cutPath<Params>(path: string, count: number, params: Params): RouteMatch<Params> {
  let end = 0;
  for (let taken = 0; taken < count; taken++) end = path.indexOf("/", end + 1);
  if (end < 0) end = path.length;
  return { matched: path.slice(0, end), rest: path.slice(end), params };
}

/** How a route divided a path. Both parts are still percent-encoded. */
export interface RoutePathMatch {
  /** The part that the route took. */
  matched: string;
  /** The part left for whatever is below: `"/"` or `""` when there is nothing more. */
  rest: string;
}

/** What a route found in a path. */
export interface RouteMatch<Params = unknown> extends RoutePathMatch {
  params: Params;
}

/** Anything that can recognise a path and build one. */
export interface Route<Params = unknown> {
  /** Describes the route in tools, and tells a view that two inline routes are equal. */
  readonly source?: string;
  match(path: string): RouteMatch<Params> | null;
  format(...args: never): string;
}

/** The type of the `params` that a route gives. */
export type ParamsOf<R> = R extends { match(path: string): RouteMatch<infer Params> | null } ? Params : never;

/** An array of `[route, value]` pairs, treated as immutable. The first match wins. */
export type RouteTable<Value = unknown> = readonly (readonly [Route, Value])[];

/** A table, also as TypeScript infers it with no annotation: with arrays in place of pairs. */
export type TableLike<Value = unknown> = readonly (readonly (Route | Value)[])[];

/** A route's match together with the value of its entry. */
export interface TableMatch<Value = unknown, Params = unknown> extends RouteMatch<Params> {
  value: Value;
}

type EntryMatch<Entry> = Entry extends readonly [infer R, infer Value]
  ? TableMatch<Value, ParamsOf<R>>
  : Entry extends readonly (infer Item)[]
    ? TableMatch<Exclude<Item, Route>, ParamsOf<Extract<Item, Route>>>
    : never;

/** The match that a given table can produce. */
export type MatchOf<Table extends TableLike> = EntryMatch<Table[number]>;

/** An entry of a table for `routeValue`, as @mpt/preact-router names it. */
export type ValueRoute<Value> = [Route<string[]>, Value];

/** What `useRouteMatch` gives for a table of those, as @mpt/preact-router names it. */
export type RouteValueMatch<Value> = TableMatch<Value, string[]>;

import type {
  DataOf,
  Deferred,
  Loader,
  PageArgs,
  PageOptions,
  PageProps,
  ParamParser,
  PatternParams,
  RouteTable,
} from "@wayside/core";
import type { FormatArgs } from "@wayside/core/internal";
import type { QueryOf } from "./query-types.js";

/** The table for a folder. */
export type FileTable = RouteTable<Deferred>;

/** What a `.data` file exports. */
export interface DataModule
  extends Pick<PageOptions, "guard" | "load" | "action" | "keep" | "pendingAfter" | "meta"> {
  params?: Record<string, ParamParser>;
}

/** The default exports of `_fallback`, `_error`, `_pending` and `_denied`. */
export type Views = Partial<Record<"fallback" | "error" | "pending" | "denied", unknown>>;

/** A page, a layout or a fallback, as the generated module describes it. */
export interface RouteFile {
  /** Its pattern, from the layout around it. */
  readonly path: string;
  /** A layout's `source`. Layouts in groups share a pattern, and must not be given each other's saved data. */
  readonly name?: string;
  /** Imports its component. A fallback has none. */
  readonly code?: () => Promise<unknown>;
  /** A `.data` file or a view may import the generated module in turn, so neither is read until it is needed. */
  readonly data?: DataModule;
  readonly views?: () => Views;
  /** What is inside a layout. */
  readonly children?: readonly RouteFile[];
}

/** The parsers of some `.data` modules, outermost first. The first to have one for a parameter decides. */
type ParsersOf<Modules> = Modules extends [infer First, ...infer Rest]
  ? First extends { params: infer Parsers }
    ? Parsers & Omit<ParsersOf<Rest>, keyof Parsers>
    : ParsersOf<Rest>
  : object;

/** The types of one route file, from its pattern, its own `.data` module and those of the layouts around it. */
export interface RouteTypes<Pattern extends string, Own = object, Above extends unknown[] = []> {
  href: FormatArgs<Pattern, ParsersOf<[...Above, Own]>>;
  query: QueryOf<[...Above, Own]>;
  args: PageArgs<PatternParams<Pattern, ParsersOf<[...Above, Own]>>>;
  props: PageProps<
    PatternParams<Pattern, ParsersOf<[...Above, Own]>>,
    Own extends { load: infer Load extends Loader } ? DataOf<Load> : undefined
  >;
}

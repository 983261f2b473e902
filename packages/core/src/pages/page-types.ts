import type { Router, RouterLocation } from "../routers/types.js";
import type { ParamsOf, Route, TableLike } from "../routes/route.js";
import type { Interruption } from "./interruptions.js";
import type { Importer, Lazy } from "./lazy.js";
import type { Deferred } from "./types.js";

/** Add a `context` member to this interface, in `declare module`, to type the provider's `context`. */
// biome-ignore lint/suspicious/noEmptyInterface: apps fill it by declaration merging
export interface Register {}

/** The type of the provider's `context` prop. */
export type PageContext = Register extends { context: infer Context } ? Context : unknown;

/** What a guard or loader is given. */
export interface PageArgs<Params = unknown> {
  /** The route's parameters, with the named ones of its ancestors. */
  readonly params: Params extends [] ? object : Params;
  /** The query. A loader runs again when a key that it read changes. */
  readonly searchParams: URLSearchParams;
  /** Where the router is going. A loader that reads this runs again for every other path or query. */
  readonly location: RouterLocation;
  /** Aborted when the result is no longer wanted. */
  readonly signal: AbortSignal;
  /** The provider's `context` prop, or the context of the request on a server. */
  readonly context: PageContext;
  readonly router: Router;
  /** The named parameters, typed as those of an ancestor's route. */
  paramsOf<R extends Route>(route: R): ParamsOf<R>;
}

/** The props of a page's component. */
export interface PageProps<Params = unknown, Data = undefined> {
  params: Params;
  data: Data;
}

/** A function or class component, in any framework. */
export type PageComponent<Props> = ((props: Props) => unknown) | (new (props: Props) => unknown);

type ComponentFor<Params, Loaded> = PageComponent<
  PageProps<Params, Exclude<Awaited<NoInfer<Loaded>>, Interruption>>
>;

/** Options for `page`. */
export interface PageOptions<Params = unknown, Loaded = unknown> {
  /** Only `true` admits. A path redirects, and anything else denies. */
  guard?(args: PageArgs<Params>): unknown;
  /** Fetches the component's `data`. */
  load?(args: PageArgs<Params>): Loaded;
  /** What to show. Without this or `lazy`, the page is only a view of its `children`. */
  component?: ComponentFor<Params, Loaded> | Lazy<ComponentFor<Params, Loaded>>;
  /** Imports the component, once the guards have passed. */
  lazy?: Importer<ComponentFor<Params, Loaded>>;
  /** The table of the view inside the component. Declaring it lets all levels load at once. */
  children?: TableLike;
}

/** A page's options in the form that resolving needs. A bare `lazy` value fits it too. */
export interface Page
  extends Deferred,
    Pick<PageOptions, "guard" | "load" | "children">,
    Partial<Pick<Lazy, "code" | "importer">> {
  component?: unknown;
}

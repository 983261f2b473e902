import type { ParamsOf, Route, TableLike } from "../0-routes/route.js";
import type { Code, Importer } from "../1-small/lazy/lazy.js";
import type { RouterLocation } from "../1-small/routers/types.js";
import type { Router } from "../2-reactive/types.js";
import type { Interruption } from "./interruptions.js";
import type { Resolver } from "./outlet/types.js";
import type { Deferred } from "./visits/types.js";

/** Add `context` or `meta` to this interface, in `declare module`, to type the provider's or the pages'. */
// biome-ignore lint/suspicious/noEmptyInterface: apps fill it by declaration merging
export interface Register {}

/** The type of the provider's `context` prop. */
export type PageContext = Register extends { context: infer Context } ? Context : unknown;

/** The type of a page's `meta` option. */
// biome-ignore lint/suspicious/noExplicitAny: until the app says what it holds, it may be used for anything
export type PageMeta = Register extends { meta: infer Meta } ? Meta : Record<string, any>;

/** A loader, for any parameters. */
export type Loader = (args: never) => unknown;

/** The type of the data that a loader gives its page. */
export type DataOf<Load extends Loader> = Exclude<Awaited<ReturnType<Load>>, Interruption>;

/** What a guard or loader is given. */
export interface PageArgs<Params = unknown> {
  /** The route's parameters, with the named ones of its ancestors. */
  readonly params: Params extends [] ? object : Params;
  /** The query. A loader runs again when a key that it read changes. */
  readonly searchParams: URLSearchParams;
  /** Where the router is going. A loader runs again for another path or query, or field that it read. */
  readonly location: RouterLocation;
  /** Aborted when the result is no longer wanted. */
  readonly signal: AbortSignal;
  /** The provider's `context` prop, or the context of the request on a server. */
  readonly context: PageContext;
  readonly router: Router;
  /** The named parameters, typed as those of an ancestor's route. */
  paramsOf<R extends Route>(route: R): ParamsOf<R>;
  /** In a loader, the data of the nearest page above with that loader. It runs again when that one does. */
  dataOf<Load extends Loader>(load: Load): Promise<DataOf<Load>>;
}

/** What a page's action is given beside the form's data. An action that takes any parameters fits too. */
type PageActionArgs<Params> = Pick<PageArgs, "paramsOf" | "context" | "signal" | "router"> & {
  readonly params: PageArgs<Params>["params"] & Readonly<Record<string, unknown>>;
};

/** The props of a page's component. */
export interface PageProps<Params = unknown, Data = undefined> {
  params: Params;
  data: Data;
}

/** A function or class component, in any framework. */
export type PageComponent<Props> = ((props: Props) => unknown) | (new (props: Props) => unknown);

type ComponentFor<Params, Loaded> = PageComponent<
  PageProps<Params, NoInfer<Exclude<Awaited<Loaded>, Interruption>>>
>;

/** A component that needs no props, and has none that a page would give it. */
type PlainComponent<Props> = PageComponent<Props> &
  PageComponent<keyof Props & keyof PageProps extends never ? object : unknown>;

/**
 * The options for such a component. They need an overload of their own, since TypeScript refuses props
 * that are all optional and have nothing in common with those given.
 */
export interface PlainPageOptions<Params, Props> extends Omit<PageOptions<Params>, "component" | "lazy"> {
  component?: PlainComponent<Props> | Pick<Code<PlainComponent<Props>>, "importer">;
  lazy?: Importer<PlainComponent<Props>>;
}

/** Options for `page`. */
export interface PageOptions<Params = unknown, Loaded = unknown> {
  /** Only `true` admits. A path redirects, and anything else denies. */
  guard?(args: PageArgs<Params>): unknown;
  /** Fetches the component's `data`. */
  load?(args: PageArgs<Params>): Loaded;
  /** What a server runs for a POST to the page's URL. Give `useAction` the same function. */
  action?(data: FormData, args: PageActionArgs<Params>): unknown;
  /** What to show. Without this or `lazy`, the page is only a view of its `children`. */
  component?: ComponentFor<Params, Loaded> | Pick<Code<ComponentFor<Params, Loaded>>, "importer">;
  /** Imports the component, once the guards have passed. */
  lazy?: Importer<ComponentFor<Params, Loaded>>;
  /** The table of the view inside the component. Declaring it lets all levels load at once. */
  children?: TableLike;
  /** For how many milliseconds the data outlives the page, for Back and Forward to show at once. */
  keep?: number;
  /** After how many milliseconds of waiting the view's `pending` replaces the outgoing page. */
  pendingAfter?: number;
  /** Anything about the page, for `useMatches`. */
  meta?: PageMeta;
}

/** What `page` makes of its options. */
export interface Page
  extends Deferred,
    Resolver,
    Pick<PageOptions, "guard" | "load" | "action" | "children" | "keep" | "pendingAfter" | "meta"> {
  /** The component, or else the code that gives it. */
  readonly component?: unknown;
  readonly code?: Code;
  /** Whether prerendering goes to it even if nothing links there. */
  isListed?: boolean;
  /** When it was made, by `tick`. */
  readonly madeAt: number;
}

import type { ReadonlySignal } from "@preact/signals";
import type { Deferred, Route, RouteTable, TableLike } from "@wayside/core";
import type { ComponentType, VNode } from "preact";

/** What a view's table may hold: a component, an element, or what `lazy` and `page` make. */
// biome-ignore lint/suspicious/noExplicitAny: each entry's component has props of its own
export type View = ComponentType<any> | VNode | Deferred;

/** A table for a RouterView. */
export type Routes = RouteTable<View>;

/** The props of a view's `error` component. */
export interface ErrorProps {
  error: unknown;
  /** Tries the page again. */
  retry: () => void;
}

/** The props of RouterView. */
export interface RouterViewProps {
  /** The table. Leave it out inside a page that declares `children`. */
  routes?: TableLike<View> | ReadonlySignal<TableLike<View>>;
  /** Shown when nothing matches, and for `notFound()` here or in a view below that has none. */
  fallback?: ComponentType | VNode;
  /** Shown while a page loads and there is no earlier one to keep. */
  pending?: ComponentType | VNode;
  /** Shown when a page fails to load or render. Without it, the error goes up. */
  error?: ComponentType<ErrorProps> | VNode;
  /** Shown when a guard refuses. Without it, `fallback` is. */
  denied?: ComponentType | VNode;
  /** Asked once for a path that nothing matches. Its entries join the table. */
  discover?: (path: string) => Promise<TableLike<View> | undefined> | TableLike<View> | undefined;
  /** What the table closes over. A change makes the view match, guard and load again. */
  inputs?: readonly unknown[];
}

/** A page for a StaticRoute or RegExpRoute, as @mpt/preact-router names it. */
export type RoutedComponentType = ComponentType<{ params: string[] }>;

/** An entry with such a page, as @mpt/preact-router names it. */
export type ComponentRoute = [Route, RoutedComponentType];

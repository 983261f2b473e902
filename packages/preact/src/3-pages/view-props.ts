import type { ReadonlySignal } from "@preact/signals";
import type { Deferred, Route, RouteTable, TableLike } from "@wayside/core";
import type { ComponentType, VNode } from "preact";
import type * as small from "../1-small/routing/view-props.js";

/** What a view's table may hold: a component, an element, or what `lazy` and `page` make. */
export type View = small.View | Deferred;

/** A table for a RouterView. */
export type Routes = RouteTable<View>;

/** The props of RouterView. */
export interface RouterViewProps extends Omit<small.RouterViewProps, "routes"> {
  /** The table. Leave it out inside a page that declares `children`. */
  routes?: TableLike<View> | ReadonlySignal<TableLike<View>>;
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

import type { RouteTable, TableLike } from "@wayside/core/internal/small";
import type { ComponentType, VNode } from "preact";

/** What a view's table may hold: a component, an element, or what `lazy` makes. */
// biome-ignore lint/suspicious/noExplicitAny: each entry's component has props of its own
export type View = ComponentType<any> | VNode;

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
  /** The table. */
  routes: TableLike<View>;
  /** Shown when nothing matches, and for `notFound()` here or in a view below that has none. */
  fallback?: ComponentType | VNode;
  /** Shown while a page loads and there is no earlier one to keep. */
  pending?: ComponentType | VNode;
  /** Shown when a page fails to load or render. Without it, the error goes up. */
  error?: ComponentType<ErrorProps> | VNode;
}

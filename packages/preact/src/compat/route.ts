import { type ComponentType, h, type VNode } from "preact";
import { fail } from "./diagnostics.js";
import type { RoutableProps } from "./types.js";

/** The props of Route. */
export interface RouteProps<Props> extends RoutableProps {
  component: ComponentType<Props>;
}

/** Renders `component` with its own props, so that those from the URL need not be written out. */
export function Route<Props>(props: RouteProps<Props> & Partial<Props>): VNode {
  // A tag's name would turn the query into an element's properties.
  if (typeof props.component !== "function") fail("bad-component", props.path);
  return h(props.component as ComponentType, props as object);
}

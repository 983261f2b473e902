import { shallowEqual } from "@wayside/core/internal";
import type { Component, ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";

interface SwapProps {
  /** A change in these means that the content is replaced. */
  id: unknown[];
  children: ComponentChildren;
}

/** For each Swap that a Suspense has ever hidden, the `id` that it last had, and whether it is empty. */
const hidden = /* @__PURE__ */ new WeakMap<object, { id: SwapProps["id"]; isEmpty?: boolean }>();

/**
 * Renders its children. Inside a Suspense it removes the old ones in one render and adds the new in the
 * next: removing what has suspended moves the tree back into the document at once, and whatever the same
 * render goes on to add is lost.
 */
export function Swap(this: Component<SwapProps>, { id, children }: SwapProps): ComponentChildren {
  // A Suspense cleans up the effects of what it hides.
  useLayoutEffect(() => () => void (hidden.has(this) || hidden.set(this, { id: this.props.id })), []);

  const last = hidden.get(this);
  const isEmpty = last && !shallowEqual(last.id, id) && !last.isEmpty;
  if (last) hidden.set(this, { id, isEmpty });
  useLayoutEffect(() => void (isEmpty && this.forceUpdate()));
  return isEmpty ? null : children;
}

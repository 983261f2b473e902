import { shallowEqual } from "@wayside/core/internal/small";
import type { Component, ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";

interface SwapProps {
  /** A change in these means that the content is replaced. */
  id: unknown[];
  /** Whether the old content may have thrown, and so must not be rendered again. */
  isFailure?: boolean;
  children: ComponentChildren;
}

/** For each Swap that a Suspense has ever hidden, its latest props, and those whose children it shows. */
const hidden = /* @__PURE__ */ new WeakMap<object, { latest: SwapProps; shown?: SwapProps }>();

/**
 * Renders its children. Inside a Suspense it removes the old ones in a render of its own, and adds the new
 * in the next: removing what has suspended moves the tree back into the document at once, and whatever
 * else the same render touches is lost.
 */
export function Swap(this: Component<SwapProps>, props: SwapProps): ComponentChildren {
  // A Suspense cleans up the effects of what it hides.
  useLayoutEffect(
    () => () => void (hidden.has(this) || hidden.set(this, { latest: this.props, shown: this.props })),
    [],
  );

  const last = hidden.get(this);
  let shown: SwapProps | undefined = props;
  if (last?.shown && !shallowEqual(last.shown.id, props.id)) {
    const isOwnRender = last.latest === props;
    shown = isOwnRender || props.isFailure ? undefined : last.shown;
  }
  if (last) hidden.set(this, { latest: props, shown });
  useLayoutEffect(() => void (shown !== props && this.forceUpdate()));
  return shown?.children;
}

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

interface SwapInstance extends Component<SwapProps> {
  /** Once a Suspense has hidden it: its latest props, and those whose children it shows. Hooks would be wiped. */
  sinceHidden?: [latest: SwapProps, shown?: SwapProps];
}

/**
 * Renders its children. Inside a Suspense it removes the old ones in a render of its own, and adds the new
 * in the next: removing what has suspended moves the tree back into the document at once, and whatever
 * else the same render touches is lost.
 */
export function Swap(this: SwapInstance, props: SwapProps): ComponentChildren {
  // A Suspense cleans up the effects of what it hides.
  useLayoutEffect(
    () => () => {
      this.sinceHidden ??= [this.props, this.props];
    },
    [],
  );

  const [latest, last] = this.sinceHidden ?? [];
  let shown: SwapProps | undefined = props;
  if (last && !shallowEqual(last.id, props.id))
    shown = latest === props || props.isFailure ? undefined : last;
  this.sinceHidden &&= [props, shown];
  useLayoutEffect(() => void (shown !== props && this.forceUpdate()));
  return shown?.children;
}

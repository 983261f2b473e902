import { type Lazy, lazy as lazyValue } from "@wayside/core";
import { resolveCode } from "@wayside/core/internal";
import { type ComponentProps, type ComponentType, type FunctionComponent, h, type VNode } from "preact";
import { useContext, useRef } from "preact/hooks";
import { scopeContext } from "./contexts.js";
import { useHydration, usePasses } from "./passes.js";
import { useRerender } from "./use-rerender.js";

/** What `lazy` gives: a table's value, which is also a component with the props of the one that it loads. */
export type LazyComponent<Component> = Lazy<Component> &
  // biome-ignore lint/suspicious/noExplicitAny: the component may have any props
  (Component extends ComponentType<any> ? FunctionComponent<ComponentProps<Component>> : unknown);

/** Stands for a component whose code is fetched when its route first matches, or when it is first rendered. */
export function lazy<Component>(
  importer: () => Promise<{ default: Component } | Component>,
): LazyComponent<Component> {
  const code = lazyValue(importer);

  function LazyComponent(props: object): VNode | null {
    const match = useContext(scopeContext)?.peek();
    const passes = usePasses();
    const isHydrating = useHydration()?.matches;
    const rerender = useRerender();
    const own = useRef(undefined);

    passes?.components.push(code);
    const result = resolveCode(code, match?.attempt ?? own);
    if (!(result instanceof Promise)) return h(result as ComponentType, props);
    void result.then(() => rerender());
    // Inside a view, a Suspense or else the view itself waits for it. Elsewhere there may be neither.
    // A view that waits takes its page down, which must not be done to a server's.
    if ((match?.outlet && !isHydrating) || passes) throw result;
    if (isHydrating) match?.host.router?.track(result);
    return null;
  }
  return Object.assign(LazyComponent, code) as never;
}

import { type Code, type Importer, lazy as lazyValue, resolveCode } from "@wayside/core/internal/small";
import { type ComponentProps, type ComponentType, type FunctionComponent, h } from "preact";
import { useContext, useRef } from "preact/hooks";
import { scopeContext } from "./contexts.js";
import { usePasses } from "./stage.js";
import { useRerender } from "./use-rerender.js";

/** What `lazy` gives: a table's value, which is also a component with the props of the one that it loads. */
export type LazyComponent<Component> = Code<Component> & {
  /** Fetches the code ahead of time, and resolves when that has ended. It never rejects. */
  preload(): Promise<void>;
  // biome-ignore lint/suspicious/noExplicitAny: the component may have any props
} & (Component extends ComponentType<any> ? FunctionComponent<ComponentProps<Component>> : unknown);

/** Stands for a component whose code is fetched when its route first matches, or when it is first rendered. */
export function lazy<Component>(importer: Importer<Component>): LazyComponent<Component> {
  const code = lazyValue(importer);

  function LazyComponent(props?: object): unknown {
    // `useState` and its setter call a function that they are given, with the last state in place of props.
    if (props?.constructor !== Object) return LazyComponent;
    const match = useContext(scopeContext)?.peek();
    const passes = usePasses();
    const rerender = useRerender();
    const own = useRef(undefined);

    passes?.components.push(code);
    const result = resolveCode(code, match?.attempt ?? own);
    if (!(result instanceof Promise)) return h(result as ComponentType, props);
    void result.then(() => rerender());
    // Inside a view, a Suspense or else the view itself waits for it. Elsewhere the app goes on without it.
    if (match?.view || match?.host.isHydrating || passes) throw result;
    return null;
  }
  const preload = async (): Promise<void> => void (await resolveCode(code, {}));
  return Object.assign(LazyComponent, code, { preload }) as never;
}

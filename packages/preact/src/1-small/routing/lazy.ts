import {
  type Code,
  type Host,
  type Importer,
  lazy as lazyValue,
  type Match,
  perObject,
  type Result,
  resolveCode,
} from "@wayside/core/internal/small";
import { type ComponentProps, type ComponentType, type FunctionComponent, h } from "preact";
import { useContext, useRef } from "preact/hooks";
import { scopeContext } from "./contexts.js";
import { InPlace } from "./in-place.js";
import { usePasses } from "./stage.js";
import { useRerender } from "./use-rerender.js";

/** What `lazy` gives: a table's value, which is also a component with the props of the one that it loads. */
export type LazyComponent<Component> = Pick<Code<Component>, "importer"> & {
  /** Fetches the code ahead of time, and resolves when that has ended. It never rejects. */
  preload(): Promise<void>;
  // biome-ignore lint/suspicious/noExplicitAny: the component may have any props
} & (Component extends ComponentType<any> ? FunctionComponent<ComponentProps<Component>> : unknown);

/** The component for `code`. While the app hydrates, a view shows that at once, and it waits in place. */
export const asComponent: (code: Code) => Code = /* @__PURE__ */ perObject((code: Code) => {
  const hosts = new WeakSet<Host>();

  /** Once it has waited in place under a provider, it stays in that form there, or it would be mounted again. */
  function isInPlace(host: Host, isWaiting: boolean): boolean {
    if (isWaiting && host?.isHydrating) hosts.add(host);
    return hosts.has(host);
  }

  function LazyComponent(props?: object): unknown {
    // `useState` and its setter call a function that they are given, with the last state in place of props.
    if (props?.constructor !== Object) return LazyComponent;
    const match = useContext(scopeContext)?.peek();
    const passes = usePasses();
    const rerender = useRerender();
    const own = useRef(undefined);

    passes?.components.push(code);
    const result = resolveCode(code, match?.attempt ?? own);
    const isWaiting = result instanceof Promise;
    if (isWaiting) void result.then(() => rerender());
    if (match && isInPlace(match.host, isWaiting))
      return h(InPlace, { code: result, codeProps: props, match });
    if (!isWaiting) return h(passes?.mark?.(result) ?? (result as ComponentType), props);
    // Inside a view, a Suspense or else the view itself waits for it. Elsewhere the app goes on without it.
    if (match?.view || passes) throw result;
    return null;
  }

  function resolve(match: Match, mayStart: boolean): Result {
    const result = code.resolve(match, mayStart);
    return isInPlace(match.host, result.status === "loading")
      ? { status: "ready", value: LazyComponent }
      : result;
  }

  const preload = async (): Promise<void> => void (await resolveCode(code, {}));
  return Object.assign(LazyComponent, code, { resolve, preload });
});

/** Stands for a component whose code is fetched when its route first matches, or when it is first rendered. */
export function lazy<Component>(importer: Importer<Component>): LazyComponent<Component> {
  return asComponent(lazyValue(importer)) as never;
}

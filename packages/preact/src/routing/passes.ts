import type { Host, Outlet, Router } from "@wayside/core";
import { type Context, createContext } from "preact";
import { useContext, useMemo } from "preact/hooks";
import type { RouterViewProps } from "./router-view.js";

/** The outlet around a view, or what kind of thing a provider is keeping. */
export type Owner = Outlet | undefined | "router" | "scope";

/**
 * A server, and a browser about to hydrate, render the app again and again until nothing is waiting.
 * This is how providers and views take part.
 */
export interface Passes {
  /** What `create` gave in the first pass to the same asker: the nth of those with that `owner`. */
  keep<Value>(create: () => Value, owner: Owner): Value;
  /** Stands in for the browser's history. */
  createRouter?(base?: string): Router;
  prepare(host: Host): void;
  /** Sees, and may change, what a view is about to show. */
  inspect(outlet: Outlet, props: RouterViewProps): void;
}

export const passesContext: Context<Passes | undefined> = /* @__PURE__ */ createContext<Passes | undefined>(
  undefined,
);

/** Like `useMemo` with one input, but the value also lasts from one pass to the next. */
export function useKept<Value>(
  create: (passes?: Passes) => Value,
  owner: Owner,
  input?: unknown,
): [Value, Passes?] {
  const passes = useContext(passesContext);
  return useMemo(() => [passes?.keep(() => create(passes), owner) ?? create(), passes], [input]);
}

import type { Lazy, Router } from "@wayside/core";
import type { Host, Match, Outlet, Result } from "@wayside/core/internal";
import { type Context, createContext } from "preact";
import { useContext } from "preact/hooks";
import type { RouterViewProps } from "../../3-pages/view-props.js";
import type { HeadPart } from "../head/tags.js";

/** The outlet around a view, or what kind of thing a provider is keeping. */
export type Owner = Outlet | undefined | "router" | "scope";

/**
 * A server, and a browser about to hydrate, render the app again and again until nothing is waiting.
 * This is how providers and views take part.
 */
export interface Passes {
  readonly hasEnded: boolean;
  /** What the Heads of this pass have asked for. */
  readonly heads: HeadPart[];
  /** The `lazy` components that this pass has rendered outside any table. */
  readonly components: Lazy[];
  /** Asked after this pass. Unless they all give `true`, there is another. */
  readonly checks: (() => boolean)[];
  /** What `create` gave in the first pass to the same asker: the nth of those with that `owner`. */
  keep<Value>(create: () => Value, owner: Owner): Value;
  /** Stands in for the browser's history. */
  createRouter?(base?: string): Router;
  /** Takes charge of a provider's host, and is told the provider's `context`. */
  prepare(host: Host, context: unknown): void;
  /** Sees what a view is about to show, and gives what it should show. */
  inspect(outlet: Outlet, props: RouterViewProps): Result | undefined;
}

/** A browser that hydrates in one render has no passes, but providers and `useMatches` have a part in it. */
export interface Hydration {
  readonly hasEnded: true;
  /** During the first render, the pages that the server showed for this very URL, as far as they are known. */
  matches?: Match[];
  /** What the server's loader gave for one of those. */
  dataOf(match: Match): unknown;
  /** Stands in for the loaders of a provider's host. */
  adopt(host: Host): void;
}

export const passesContext: Context<Passes | Hydration | undefined> = /* @__PURE__ */ createContext<
  Passes | Hydration | undefined
>(undefined);

/** The passes that this render is one of, if it is. */
export function usePasses(): Passes | undefined {
  const passes = useContext(passesContext);
  return passes?.hasEnded ? undefined : passes;
}

export function useHydration(): Partial<Hydration> | undefined {
  return useContext(passesContext) as Partial<Hydration> | undefined;
}

/** Whether a render may be to a string, which must be given copies of any elements that are used again. */
export function isStringRender(passes: Passes | undefined): boolean {
  return !!passes || typeof document === "undefined";
}

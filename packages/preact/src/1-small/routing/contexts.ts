import type { Match, Readable, RoutedContext, SmallRouter } from "@wayside/core/internal/small";
import { type Context, createContext } from "preact";

/** The nearest provider's router, or `undefined` outside one. */
export const routerContext: Context<SmallRouter | undefined> = /* @__PURE__ */ createContext<
  SmallRouter | undefined
>(undefined);

/** How far the path has been routed at this point in the tree, or `undefined` outside a provider. */
export const routedContext: Context<RoutedContext | undefined> = /* @__PURE__ */ createContext<
  RoutedContext | undefined
>(undefined);

/**
 * The match of the page around a component. The store is the same for as long as that page is
 * mounted, so using it causes no render, and it stops changing once the page is on its way out.
 */
export type Scope = Readable<Match>;

export const scopeContext: Context<Scope | undefined> = /* @__PURE__ */ createContext<Scope | undefined>(
  undefined,
);

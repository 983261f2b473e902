import type { Host, Outlet, Router } from "@wayside/core";
import { type Context, createContext } from "preact";
import type { RouterViewProps } from "./router-view.js";

/**
 * A server, and a browser about to hydrate, render the app again and again until nothing is waiting.
 * This is how providers and views take part.
 */
export interface Passes {
  /** What `create` gave the component at this spot below `owner` in the first pass. */
  keep<Value extends Router | Outlet>(create: () => Value, owner?: Outlet): Value;
  /** Stands in for the browser's history. */
  createRouter?(base?: string): Router;
  prepare(host: Host): void;
  /** Sees, and may change, what a view is about to show. */
  inspect(outlet: Outlet, props: RouterViewProps): void;
}

export const passesContext: Context<Passes | undefined> = /* @__PURE__ */ createContext<Passes | undefined>(
  undefined,
);

// The binding is what renders a component again when a router's signal that it has read changes.
import "@preact/signals";
import {
  createMemoryRouter,
  hashRouter,
  type MemoryRouterOptions,
  type PageContext,
  type Router,
} from "@wayside/core";
import { type AddressOptions, grow } from "@wayside/core/internal";
import type { VNode } from "preact";
import * as small from "../1-small/routing/provider.js";
import { routerAt } from "../1-small/routing/providers.js";

/** The props that every provider takes. */
export interface ProviderProps extends small.ProviderProps {
  /** Handed to every guard and loader. Those that read it run again when what it holds changes. */
  context?: PageContext;
}

/** Routes by the browser's address, or on a server by the request's. */
export function HistoryRouter(props: ProviderProps & AddressOptions): VNode {
  return (
    <small.Provider
      routerInput={props.base}
      {...props}
      createRouter={(stage) => grow(routerAt(props, stage))}
    />
  );
}

/** Routes by the address's fragment, as in `#/users/1`, for hosts that serve only one file. */
export function HashRouter(props: ProviderProps): VNode {
  return <small.Provider {...props} createRouter={() => hashRouter} />;
}

/** Routes without touching the address, starting at `url`. For tests and embedded widgets. */
export function MemoryRouter(props: ProviderProps & MemoryRouterOptions): VNode {
  return (
    <small.Provider {...props} routerInput={props.base} createRouter={() => createMemoryRouter(props)} />
  );
}

/** Supplies a router that you made yourself to the views, hooks and links below it. */
export function RouterProvider(props: ProviderProps & { router: Router }): VNode {
  return <small.Provider {...props} routerInput={props.router} createRouter={() => props.router} />;
}

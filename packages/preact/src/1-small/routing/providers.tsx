import {
  type AddressOptions,
  createHistoryRouter,
  createMemoryRouter,
  hashRouter,
  historyRouter,
  type MemoryRouterOptions,
  type SmallRouter,
} from "@wayside/core/internal/small";
import type { VNode } from "preact";
import { Provider, type ProviderProps } from "./provider.js";
import { findNewMark } from "./server-mark.js";
import type { Stage } from "./stage.js";

/** The router for the browser's address, or on a server for the request's. */
export function routerAt(options: AddressOptions, stage: Stage | undefined): SmallRouter {
  return (
    stage?.createRouter?.(options) ??
    (options.base || options.rewrite ? createHistoryRouter(options) : historyRouter)
  );
}

/** Routes by the browser's address, or on a server by the request's. */
export function HistoryRouter(props: ProviderProps & AddressOptions): VNode {
  return (
    <Provider
      {...props}
      findMark={findNewMark}
      routerInput={props.base}
      createRouter={(stage) => routerAt(props, stage)}
    />
  );
}

/** Routes by the address's fragment, as in `#/users/1`, for hosts that serve only one file. */
export function HashRouter(props: ProviderProps): VNode {
  return <Provider {...props} findMark={findNewMark} createRouter={() => hashRouter} />;
}

/** Routes without touching the address, starting at `url`. For tests and embedded widgets. */
export function MemoryRouter(props: ProviderProps & MemoryRouterOptions): VNode {
  return (
    <Provider
      {...props}
      findMark={findNewMark}
      routerInput={props.base}
      createRouter={() => createMemoryRouter(props)}
    />
  );
}

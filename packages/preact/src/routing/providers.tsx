import {
  createHistoryRouter,
  createMemoryRouter,
  hashRouter,
  historyRouter,
  type MemoryRouterOptions,
  type Router,
} from "@wayside/core";
import type { VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { type Passes, passesContext } from "./passes.js";
import { type ProviderProps, RouterProvider } from "./router-provider.js";

/** A provider's router, made again only when its base changes. */
function useOwnRouter(create: (passes?: Passes) => Router, base: string | undefined): Router {
  const passes = useContext(passesContext);
  return useMemo(() => passes?.keep(() => create(passes)) ?? create(), [base]);
}

/** Routes by the browser's address, or on a server by the request's. `base` is where the app lives. */
export function HistoryRouter({ base, ...props }: ProviderProps & { base?: string }): VNode {
  const router = useOwnRouter(
    (passes) => passes?.createRouter?.(base) ?? (base ? createHistoryRouter({ base }) : historyRouter),
    base,
  );
  return <RouterProvider {...props} router={router} />;
}

/** Routes by the address's fragment, as in `#/users/1`, for hosts that serve only one file. */
export function HashRouter(props: ProviderProps): VNode {
  return <RouterProvider {...props} router={hashRouter} />;
}

/** Routes without touching the address, starting at `url`. For tests and embedded widgets. */
export function MemoryRouter({ url, base, ...props }: ProviderProps & MemoryRouterOptions): VNode {
  const router = useOwnRouter(() => createMemoryRouter({ url, base }), base);
  return <RouterProvider {...props} router={router} />;
}

import {
  createHistoryRouter,
  createMemoryRouter,
  hashRouter,
  historyRouter,
  type MemoryRouterOptions,
} from "@wayside/core";
import type { VNode } from "preact";
import { useKept } from "../../compat/use-kept.js";
import { type ProviderProps, RouterProvider } from "./router-provider.js";

/** Routes by the browser's address, or on a server by the request's. `base` is where the app lives. */
export function HistoryRouter(this: unknown, { base, ...props }: ProviderProps & { base?: string }): VNode {
  const router = useKept(
    this,
    (passes) => passes?.createRouter?.(base) ?? (base ? createHistoryRouter({ base }) : historyRouter),
    "router",
    [base],
  );
  return <RouterProvider {...props} router={router} />;
}

/** Routes by the address's fragment, as in `#/users/1`, for hosts that serve only one file. */
export function HashRouter(props: ProviderProps): VNode {
  return <RouterProvider {...props} router={hashRouter} />;
}

/** Routes without touching the address, starting at `url`. For tests and embedded widgets. */
export function MemoryRouter(
  this: unknown,
  { url, base, ...props }: ProviderProps & MemoryRouterOptions,
): VNode {
  const router = useKept(this, () => createMemoryRouter({ url, base }), "router", [base]);
  return <RouterProvider {...props} router={router} />;
}

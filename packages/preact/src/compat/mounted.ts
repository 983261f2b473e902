import { type Signal, signal } from "@preact/signals";
import type { Router } from "@wayside/core";
import type { CustomHistory, RouterOnChangeArgs } from "./types.js";

/** What code outside a Router needs to know of it. */
export interface Mounted {
  /** The router that its navigations go to. */
  router: Router;
  history?: CustomHistory;
  /** Whether it has a child for one of the app's URLs. */
  handles(url: string): boolean;
  /** Whether it is putting the page for a new location in place. */
  isArriving?: boolean;
  /** Its listener for clicks on plain links, once it is in the document. */
  onClick?(event: MouseEvent): void;
  readonly change: Signal<RouterOnChangeArgs | undefined>;
}

/**
 * The Routers on the page, outer ones first, since `route` and `getCurrentUrl` have no component to
 * start from. It stays empty on a server, where requests must share nothing.
 */
export const mounted: Signal<readonly Mounted[]> = /* @__PURE__ */ signal([]);

/** The entry of each Router's instance. */
export const entries: WeakMap<object, Mounted> = /* @__PURE__ */ new WeakMap();

export function hasWindow(): boolean {
  return typeof window !== "undefined";
}

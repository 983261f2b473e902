import { historyRouter } from "./history-router.js";
import { createMemoryRouter } from "./memory-router.js";
import type { InternalTarget } from "./types.js";

/**
 * Whether `to` stays on this origin, for following a `?next=`. With no window, only targets that name
 * no origin do. `router.isInternal` knows the base as well.
 */
export function isInternal(to: unknown): to is InternalTarget {
  return (typeof window === "undefined" ? createMemoryRouter() : historyRouter).isInternal(to);
}

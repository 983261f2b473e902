import type { RouterLocation } from "@wayside/core/internal/small";
import { locationAt, useScope, useScoped } from "./use-scope.js";

/** The location of the page around the component. An outgoing page goes on seeing its own. */
export function useLocation(): RouterLocation {
  if (process.env.NODE_ENV !== "production") useScope("useLocation");
  return useScoped(locationAt);
}

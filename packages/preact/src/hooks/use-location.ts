import type { RouterLocation } from "@wayside/core";
import { locationAt, usePlace } from "./use-place.js";

/** The location of the page around the component. An outgoing page goes on seeing its own. */
export function useLocation(): RouterLocation {
  return usePlace("useLocation", locationAt);
}

import { batch } from "@preact/signals-core";
import type { Router } from "../routers/types.js";
import { outletsOf } from "../views/tree.js";
import { callsOf, invalidate } from "./calls.js";

/**
 * Runs the guards and loaders of the current pages again, and forgets preloaded data. The pages stay on
 * screen meanwhile. Resolves when the new data is there.
 */
export function revalidate(router: Router): Promise<void> {
  batch(() => {
    [...callsOf(router)].forEach(invalidate);
    for (const outlet of outletsOf(router)) {
      // One with no call of its own may be showing a failure that is worth another try.
      outlet.wake();
      outlet.refresh();
    }
  });
  return router.settled();
}

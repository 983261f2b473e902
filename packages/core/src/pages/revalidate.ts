import type { Router } from "../routers/types.js";
import { invalidate, jobsOf } from "./jobs.js";

/**
 * Runs the loaders of the current pages again, and forgets preloaded data. The pages stay on screen
 * meanwhile. Resolves when the new data is there.
 */
export function revalidate(router: Router): Promise<void> {
  invalidate([...jobsOf(router)].filter((job) => job.kind === "load"));
  return router.settled();
}

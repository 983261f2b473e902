import { signal } from "@preact/signals-core";
import type { Router } from "./types.js";

/** A router's account of the work that its pages are waiting for. */
export function createPending(): Pick<Router, "pending" | "track" | "settled"> {
  const tracked = new Set<Promise<unknown>>();
  const pending = signal(false);

  return {
    pending,
    track(work): void {
      const done = (): void => {
        tracked.delete(work);
        pending.value = tracked.size > 0;
      };
      work.then(done, done);
      tracked.add(work);
      pending.value = true;
    },
    async settled(): Promise<void> {
      // Waiting at least once lets the views render a navigation made just before this call.
      do await Promise.allSettled(tracked);
      while (tracked.size);
    },
  };
}

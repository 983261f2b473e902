import { signal } from "@preact/signals-core";
import type { Router } from "./types.js";

/** A router's account of the work that its pages are waiting for. */
export function createPending(): Pick<Router, "pending" | "track" | "settled"> {
  /** Each piece of work, with whether it is quiet. */
  const tracked = new Map<Promise<unknown>, boolean>();
  const pending = signal(false);

  function count(): void {
    pending.value = [...tracked.values()].includes(false);
  }

  return {
    pending,
    track(work, isQuiet: unknown = false): void {
      const done = (): void => {
        tracked.delete(work);
        count();
      };
      work.then(done, done);
      // As a callback of `forEach`, this is given an index.
      tracked.set(work, isQuiet === true);
      count();
    },
    async settled(): Promise<void> {
      // Waiting at least once lets the views render a navigation made just before this call.
      do await Promise.allSettled(tracked.keys());
      while (tracked.size);
    },
  };
}

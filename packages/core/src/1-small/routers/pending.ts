import { createStore } from "../store.js";
import type { SmallRouter } from "./types.js";

type Work = Promise<unknown> & { isQuiet?: boolean };

/**
 * Marks work that `settled` waits for but that does not set `pending`. The mark is on the promise, so that
 * it gets through an app's wrapper around `track`.
 */
export function quietly(work: Promise<unknown>, isQuiet = true): Work {
  return Object.assign(work, { isQuiet });
}

/** A router's account of the work that its pages are waiting for. */
export function createPending(): Pick<SmallRouter, "pending" | "track" | "settled"> {
  const tracked = new Set<Work>();
  const pending = createStore(false);

  function count(): void {
    pending.set([...tracked].some((work) => !work.isQuiet));
  }

  return {
    pending,
    track(work): void {
      const done = (): void => {
        tracked.delete(work);
        count();
      };
      work.then(done, done);
      tracked.add(work);
      count();
    },
    async settled(): Promise<void> {
      // Waiting at least once lets the views render a navigation made just before this call.
      do await Promise.allSettled(tracked);
      while (tracked.size);
    },
  };
}

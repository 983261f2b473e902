import { quietly } from "../routers/pending.js";
import type { SmallRouter } from "../routers/types.js";

/**
 * Gives a function that tells a router that its caller is waiting, or with none that the wait is over. A quiet
 * wait holds up `router.settled()`, but does not set `router.pending`.
 */
export function createWaiting(): (router?: SmallRouter, isQuiet?: boolean) => void {
  let last: boolean | undefined;
  let end: (() => void) | undefined;

  return (router, isQuiet) => {
    const state = router && !!isQuiet;
    if (state === last) return;
    last = state;
    end?.();
    router?.track(quietly(new Promise<void>((resolve) => (end = resolve)), state));
  };
}

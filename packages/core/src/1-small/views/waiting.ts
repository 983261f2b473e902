import { quietly } from "../routers/pending.js";
import type { SmallRouter } from "../routers/types.js";

/** A `quiet` wait holds up `router.settled()`, but does not set `router.pending`. */
export type WaitState = "idle" | "quiet" | "pending";

/** Gives a function that tells a router whether its caller is waiting. */
export function createWaiting(): (state: WaitState, router?: SmallRouter) => void {
  let last: WaitState = "idle";
  let end: (() => void) | undefined;

  return (state, router) => {
    if (state === last) return;
    last = state;
    end?.();
    if (state !== "idle")
      router?.track(quietly(new Promise<void>((resolve) => (end = resolve)), state === "quiet"));
  };
}

// What `page` and `lazy` make must have the method that an adapter would call.
import { isFinal } from "../../1-small/views/results.js";
import type { Match, Resolver, Result } from "../outlet/types.js";
import type { Outcome, Visit } from "./types.js";

export function toOutcome(result: Result): Outcome {
  const { data, ...outcome } = result;
  return ("data" in result ? { ...outcome, props: { data } } : outcome) as Outcome;
}

function visitResolver(this: Resolver, visit: Visit): void {
  const advance = (): void => {
    const result = this.resolve(match, true);
    visit.busy = !isFinal(result);
    if (!visit.busy) visit.outcome = toOutcome(result);
  };
  const match = { ...(visit as unknown as Match), wake: () => queueMicrotask(() => isOpen && update()) };
  const update = (): void => {
    advance();
    visit.notify();
  };
  let isOpen = true;
  visit.close = () => {
    isOpen = false;
    this.release?.(match);
  };
  advance();
}

/** `Deferred.openVisit`, for a resolver. Its mark lets a view know one without carrying this. */
export const openVisit: typeof visitResolver = /* @__PURE__ */ Object.assign(visitResolver, {
  isResolver: true,
});

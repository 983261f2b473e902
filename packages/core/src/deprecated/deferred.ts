// A table may hold any object with `openVisit`, and what `page` and `lazy` make must have that method.
// This is the only part of the deprecated API that a view carries.
import { isFinal, LOADING } from "../views/results.js";
import type { Match, Resolver, Result } from "../views/types.js";
import type { Deferred, Outcome, Visit } from "./types.js";

export function toOutcome(result: Result): Outcome {
  const { data, ...outcome } = result;
  return ("data" in result ? { ...outcome, props: { data } } : outcome) as Outcome;
}

/** `Deferred.openVisit`, for a resolver. */
export function openVisit(this: Resolver, visit: Visit): void {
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

/** Whether `page` or `lazy` made a value. */
export function isResolver(value: unknown): value is Resolver {
  return (value as Partial<Deferred> | undefined)?.openVisit === openVisit;
}

const visits = new WeakMap<Match, Visit>();

/** Resolves a Deferred that an app wrote. */
const handWritten: Resolver = {
  resolve(match): Result {
    const { entry, wake } = match;
    if (!visits.has(match)) {
      const visit = { ...match, match: entry, notify: () => wake() } as unknown as Visit;
      visits.set(match, visit);
      (entry?.value as Deferred | undefined)?.openVisit(visit);
    }
    const outcome = visits.get(match)?.outcome;
    return outcome ? { ...outcome, ...outcome.props } : LOADING;
  },
  release(match): void {
    visits.get(match)?.close?.();
    visits.delete(match);
  },
};

/** What resolves a match, unless its value can be shown as it is. */
export function resolverOf({ entry }: Match): Resolver | undefined {
  const value = entry?.value as Partial<Deferred> | undefined;
  return isResolver(value) ? value : value?.openVisit && handWritten;
}

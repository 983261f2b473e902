// A table may hold any object with `openVisit`. This is the only part of the deprecated API that a view carries.
import { LOADING } from "../../1-small/views/results.js";
import type { Match, Resolver, Result } from "../../1-small/views/types.js";
import type { Deferred, Visit } from "./types.js";

/** Whether `page` or `lazy` made a value. */
export function isResolver(value: unknown): value is Resolver {
  return !!(value as { openVisit?: { isResolver?: true } } | undefined)?.openVisit?.isResolver;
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

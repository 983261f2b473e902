// A table may hold any object with `openVisit`. That needs no import, so every outlet has to carry this.
import { LOADING } from "../../1-small/views/results.js";
import type { Match, Resolver, Result } from "../outlet/types.js";
import type { Deferred, Visit } from "./types.js";

/** Whether `page` or `lazy` made a value. */
export function isResolver(value: unknown): value is Resolver {
  const { openVisit, importer } = (value ?? {}) as { openVisit?: { isResolver?: true }; importer?: unknown };
  // The small entry's `lazy` has no `openVisit`.
  return !!(openVisit ? openVisit.isResolver : importer && "resolve" in (value as object));
}

const visits = new WeakMap<Match, Visit>();

/** Resolves a Deferred that an app wrote. */
const handWritten: Resolver = {
  resolve(match): Result {
    if (!visits.has(match)) {
      const visit = { ...match, match: match.entry, notify: () => match.wake() } as unknown as Visit;
      visits.set(match, visit);
      (match.entry?.value as Deferred | undefined)?.openVisit(visit);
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
export function resolverOf(match: Match): Resolver | undefined {
  const value = match.entry?.value as Partial<Deferred> | undefined;
  return isResolver(value) ? value : value?.openVisit && handWritten;
}

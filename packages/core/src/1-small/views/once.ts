import { HELD, LOADING } from "./results.js";
import type { Match, Resolve, Result } from "./types.js";

/**
 * Resolves every match with the result of `work`, which is done once for them all. A failure stands
 * for the attempts that waited for it, and the next one starts the work again.
 */
export function once(work: (match: Match) => Promise<Result>): Resolve {
  const failures = new WeakMap<object, Result>();
  let result: Result | undefined;
  let waiting: Set<Match> | undefined;

  function end(failure?: Result): void {
    const matches = waiting ?? [];
    waiting = undefined;
    for (const match of matches) {
      if (failure) failures.set(match.attempt, failure);
      match.wake();
    }
  }

  return (match, mayStart) => {
    const known = failures.get(match.attempt) ?? result;
    if (known) return known;
    if (!waiting) {
      if (!mayStart) return HELD;
      waiting = new Set();
      work(match).then(
        (value) => {
          result = value;
          end();
        },
        (error: unknown) => end({ status: "failed", value: error }),
      );
    }
    waiting.add(match);
    return LOADING;
  };
}

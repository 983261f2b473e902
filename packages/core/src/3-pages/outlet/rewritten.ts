import { isSameEntry } from "../../1-small/views/match.js";
import type { Match } from "./types.js";

let clock = 0;

/** A number higher than any before it, for telling which of two things was made first. */
export function tick(): number {
  return ++clock;
}

/** Whether the value of `next` may be that of `last`, in a table that a render has written again. */
export function isWrittenAgain({ entry, isInline }: Match, last: Match): boolean {
  const value = entry?.value as { madeAt?: number } | undefined;
  // A page that is older than the last match has not been written since: it is another one.
  return !!isInline && value !== last.entry?.value && (value?.madeAt ?? Infinity) > (last.madeAt as number);
}

/** Whether `next` is `last` over again, for a table that was written again. */
export function isRepeat(next: Match, last: Match | undefined): boolean {
  if (next.attempt !== last?.attempt || !isSameEntry(next.entry, last.entry)) return false;
  return next.entry?.value === last.entry?.value || isWrittenAgain(next, last);
}

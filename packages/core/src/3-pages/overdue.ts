import { isSameEntry } from "../1-small/views/match.js";
import { isBusy } from "../1-small/views/results.js";
import { perObject } from "../per-object.js";
import type { Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";

/** For each attempt and length of time, the matches to wake when it has passed, or `true` once it has. */
const timersOf = /* @__PURE__ */ perObject(() => new Map<number, Set<Match> | true>());

/** Whether a page that is being waited for has taken its `pendingAfter`. If not, `holder` is woken then. */
export function isOverdue({ pendingAfter }: Page, holder: Match): boolean {
  if (pendingAfter === undefined || pendingAfter === Infinity || holder.isPreload || holder.host.inPasses)
    return false;
  const own = timersOf(holder.attempt);
  const waiting = own.get(pendingAfter) ?? new Set();
  if (waiting === true) return true;

  if (!waiting.size) {
    setTimeout(() => {
      const late = [...waiting].filter((match) => match.outlet?.progress && isBusy(match.outlet.progress));
      // If they were all in time, a later wait of this attempt is timed afresh.
      own.set(pendingAfter, late.length > 0 || new Set());
      for (const match of late) match.wake();
    }, pendingAfter);
  }
  own.set(pendingAfter, waiting.add(holder));
  return false;
}

/** Whether the page on screen is on its way out for `next`. One whose query is being typed into is not. */
export function isLeaving(next: Match): boolean {
  const shown = next.outlet?.shown;
  if (!shown) return false;
  const isSamePage = isSameEntry(shown.entry, next.entry) && shown.routed.path === next.routed.path;
  return (
    !isSamePage || (shown.routed.rawParams !== next.routed.rawParams && next.location?.kind !== "replace")
  );
}

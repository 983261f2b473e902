import type { Call } from "./call-types.js";
import { cutShort, redirectOf } from "./calls.js";
import type { Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";
import { hasSameContext } from "./reads.js";
import { areOwn, changesSince, count, moment, PATIENT, settingOf } from "./unrest.js";

/**
 * The one rule for a call that no longer `fits` its page, whatever has changed: tells whether the page goes on
 * with it. It does if the change is the call's own, while the call may be about to end, and if it has redirected.
 */
export function review(call: Call, page: Page, match: Match, fits: (call: Call) => boolean): boolean {
  if (areOwn(changesSince(call), match, call.counted)) {
    Object.assign(call, {
      page,
      match,
      context: match.host.context,
      setting: settingOf(match),
      hasMovedOn: true,
    });
    if (call.reads.has("context")) call.reads.set("context", match.host.context);
    call.served.add(match.attempt);
    if (fits(call)) return true;
  }
  if (call.status !== "running") void count(call);
  // What it did on the way, such as spending a one-time code, must not be done again.
  if (call.counted) return !!(call.ended && redirectOf(call));

  const { setting } = call;
  void moment().then(() => {
    if (call.counted || call.setting !== setting || fits(call)) return;
    call.streak.isInDoubt = true;
    // The context is where a call would put what it has got, so for that it is always left to finish.
    // Nor may a poll cut short a guard, which may be in the middle of a sign-in.
    if (
      call.wasPolled ||
      call.streak.seen.length >= PATIENT ||
      (call.reads.has("context") && !hasSameContext(call, match))
    )
      return;
    cutShort(call, true);
  });
  return true;
}

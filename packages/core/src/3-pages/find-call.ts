import { comparablePath } from "../0-routes/paths.js";
import { hasSegments } from "../0-routes/segment-route.js";
import { deepEqual } from "../deep-equal.js";
import type { Aged, Call } from "./call-types.js";
import { cutShort, startCall } from "./calls.js";
import { hasInputs, isRewrittenPage, warnOfRewrite } from "./outlet/rewritten.js";
import type { Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";
import { discard, isInUse, loads, poolOf } from "./pool.js";
import { hasSameContext, readsHold, withoutData } from "./reads.js";
import { review } from "./review.js";
import { settingOf, streakOf } from "./unrest.js";

/** How long data that only preloads hold may be used, in milliseconds. */
export const PRELOAD_LIFE = 30_000;

/** Whether two matches have the same route, with the same parameters at every level. */
function isSameTarget(a: Match, b: Match): boolean {
  // The path decides the parameters of Wayside's own routes, but another route may look further.
  const hasSameParams = (x?: Match, y?: Match): boolean =>
    !x ||
    ((!x.entry || hasSegments(x.entry.route) || deepEqual(x.entry.params, y?.entry?.params)) &&
      hasSameParams(x.parent, y?.parent));
  return (
    a.entry?.route.source === b.entry?.route.source &&
    comparablePath(a.routed.path) === comparablePath(b.routed.path) &&
    hasSameParams(a, b)
  );
}

/** A verdict serves one attempt, while what the guard read is the same. */
function verdictFits(call: Call, page: Page, match: Match): boolean {
  return (
    call.page.guard === page.guard &&
    call.match.attempt === match.attempt &&
    call.match.depth === match.depth &&
    isSameTarget(match, call.match) &&
    !call.signalsChanged() &&
    readsHold(call.reads, match)
  );
}

/** Whether `page` has the loader that was called, or has it written again in the same view. */
function isSameLoader(call: Call, page: Page, match: Match): boolean {
  if (call.served.has(page)) return true;
  if (call.page.load === page.load && deepEqual(call.match.params, match.params)) return true;
  return (
    isRewrittenPage(page, match, call.page, call.match) &&
    call.match.depth === match.depth &&
    [...call.holders, call.match].some((other) => other.outlet === match.outlet) &&
    // What a loader that is not in use closed over is known to be the same only through `inputs`.
    (isInUse(call) || hasInputs(match))
  );
}

/** Whether a page is using the data, or else a call made now would be made as this one was. */
function isFresh(call: Call, match: Match, holder: Match): boolean {
  if (isInUse(call) || call.holders.has(holder)) return true;
  const keptUntil = call.aged?.keptUntil;
  const isInTime = keptUntil
    ? Date.now() < keptUntil &&
      holder.location?.kind === "traverse" &&
      deepEqual(call.setting, settingOf(match))
    : Date.now() - call.startedAt < PRELOAD_LIFE;
  return isInTime && !call.signalsChanged() && hasSameContext(call, holder);
}

/** Data serves while what it came from is the same. A failure serves only the attempts that waited for it. */
function dataFits(call: Call, page: Page, match: Match, holder: Match): boolean {
  return (
    (call.match.madeAt as number) >= (match.inputsAt as number) &&
    isSameLoader(call, page, match) &&
    isSameTarget(match, call.match) &&
    (call.status !== "failed" || !!call.aged || call.served.has(match.attempt)) &&
    isFresh(call, match, holder) &&
    // Aged data is about to be loaded again, as is whatever it took from above.
    readsHold(call.aged ? withoutData(call.reads) : call.reads, match, true)
  );
}

function start(kind: Call["kind"], page: Page, match: Match, replaces?: Aged): Call {
  const call = startCall(kind, page, match, replaces);
  // A guard may write a signal that it read, and a host may stand in with data for another query.
  if (!call.signalsChanged() && readsHold(call.reads, match)) return call;
  cutShort(call);
  return start(kind, page, match, replaces);
}

/**
 * The call of a page's guard or loader for `match`: the first in the pool that still fits, else a new one
 * if that may be started. `holder` is the match that will hold it: `match`, or the one that declared it.
 */
export function findCall(
  kind: Call["kind"],
  page: Page,
  match: Match,
  holder: Match,
  mayStart: boolean,
): Call | undefined {
  const calls = [...poolOf(match)].filter((call) => call.kind === kind);
  const fits = (call: Call): boolean =>
    !call.isRevoked && (kind === "guard" ? verdictFits : dataFits)(call, page, match, holder);
  const fitting = calls.filter(fits);
  // A later call may fit only because it has yet to read what differs. Two holders that each left their
  // own for the other's would never end.
  let call = fitting.find((other) => !other.aged);
  if (process.env.NODE_ENV !== "production") {
    const known = call ?? fitting.at(-1);
    if (kind === "load" && known && known.page.load !== page.load && !known.served.has(page))
      warnOfRewrite(match);
  }

  const outdated =
    !call &&
    calls.findLast(
      (other) =>
        !other.aged &&
        [...other.holders].some(({ outlet }) => outlet === match.outlet) &&
        other.streak === streakOf(kind, page, match),
    );
  if (outdated && review(outdated, page, match, fits)) {
    if (kind === "load") loads.set(match, outdated);
    return outdated;
  }

  // A preload would not notice that data had stood in for what it was to fetch.
  const last = holder.isPreload ? undefined : fitting.findLast((other) => other.aged);
  const replaces = last?.aged;
  if (mayStart) call ??= start(kind, page, match, replaces);
  if (call && replaces?.keptUntil) {
    // Nor does Back wait for a preload that is under way.
    if (call.status === "running") call.replaces = replaces;
    discard(last as Call);
  }
  // Old data stands in only where it fits itself, and its loader may be slow to read again what it did.
  if (call?.replaces && last) for (const read of withoutData(last.reads)) call.reads.set(...read);
  call?.served.add(page).add(match.attempt);
  if (call && kind === "load") loads.set(match, call);
  return call;
}

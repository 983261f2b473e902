import type { SmallRouter } from "../1-small/routers/types.js";
import { perObject } from "../per-object.js";
import type { Call } from "./call-types.js";
import type { Host, Match } from "./outlet/types.js";

/** How many calls a router keeps after their pages have gone. */
const MAX_KEPT = 50;

/** The call that each match last found for its loader. */
export const loads: WeakMap<Match, Call> = new WeakMap();

/** The calls that a router's pages are holding, oldest first. */
export const callsOf: (router: SmallRouter | Host) => Set<Call> = /* @__PURE__ */ perObject(() => new Set());

/** The pool that a match finds its calls in. */
export function poolOf(match: Match): Set<Call> {
  return callsOf(match.host.router ?? match.host);
}

export function hold(holder: Match, call: Call): void {
  poolOf(holder).add(call);
  call.holders.add(holder);
}

/** Whether a page is holding a call, and not only a preload. */
export function isInUse(call: Call): boolean {
  return [...call.holders].some((match) => !match.isPreload);
}

/** Takes a call out of the pool, and aborts it if it is still running. */
export function discard(call: Call): void {
  poolOf(call.match).delete(call);
  call.holders.clear();
  call.unwatch?.();
  if (call.status === "running") call.controller.abort();
}

/** Leaves a call's data in the pool if its page has `keep`, and tells whether it has. */
function keep(call: Call): boolean {
  // Kept data that is left again before it has been replaced stays kept.
  const last = call.status === "done" ? { data: call.value } : call.replaces?.keptUntil && call.replaces;
  if (
    call.kind !== "load" ||
    !last ||
    !call.page.keep ||
    call.aged ||
    call.isUnkeepable ||
    call.match.host.isStatic
  )
    return false;
  discard(call);
  call.aged = { keptUntil: Date.now() + call.page.keep, failures: [], ...last };

  const kept = [...poolOf(call.match).add(call)].filter((other) => other.aged?.keptUntil);
  for (const [index, other] of kept.entries()) {
    if (index < kept.length - MAX_KEPT || (other.aged?.keptUntil as number) < Date.now()) discard(other);
  }
  return true;
}

/** Lets go of the calls that `holder` holds, other than those in `used`. */
export function release(holder: Match, used?: Set<Call>): void {
  for (const call of poolOf(holder)) {
    if (used?.has(call) || !call.holders.delete(holder)) continue;
    // Once a page has had its data, a preload must not keep it as a cache for the next time.
    if (holder.isPreload ? !call.holders.size : !isInUse(call) && !keep(call)) discard(call);
  }
}

/** Drops a call that has gone out of date, and has its holders ask again. A preload always starts afresh. */
export function invalidate(call: Call, isQuiet?: boolean): void {
  const holders = [...call.holders];
  // One that is under way may have done this itself, and is left for `review`.
  if (call.counted) discard(call);
  else call.isRevoked = true;
  for (const holder of holders) holder.wake(!isQuiet || holder.isPreload);
}

/** Drops what has been kept, and keeps nothing that is loaded now, since the user may have changed. */
export function forgetKept(pool: Set<Call>): void {
  for (const call of pool) {
    call.isUnkeepable = true;
    if (call.aged?.keptUntil) discard(call);
  }
}

import { batch } from "@preact/signals-core";
import type { Router } from "../2-reactive/types.js";
import type { Call } from "./call-types.js";
import { isInCall } from "./calls.js";
import { ending } from "./ending.js";
import { outletsOf } from "./outlet/tree.js";
import type { Loader } from "./page-types.js";
import { callsOf, invalidate, isInUse } from "./pool.js";
import { areOwn, count, PATIENT, REVALIDATION } from "./unrest.js";

/** Options for `revalidate`. */
export interface RevalidateOptions {
  /** The loaders to run again, with those that took their data. All of them unless given. */
  only?: readonly Loader[];
  /** Do not set `pending`, and on a loader's failure keep the old data and reject. */
  background?: boolean;
}

/** The guards' calls, those of the loaders in `only`, and those that took data from one of them. */
function choose(pool: Set<Call>, only: RevalidateOptions["only"]): Set<Call> {
  const chosen = new Set(
    [...pool].filter((call) => call.kind === "guard" || !only || only.includes(call.page.load as Loader)),
  );
  for (const call of chosen) {
    for (const other of pool) if ([...other.reads.values()].includes(call.controller)) chosen.add(other);
  }
  return chosen;
}

/** Marks a call as one to be made again, with its data to stand in. Tells whether it has any. */
function age(call: Call, failures: unknown[]): boolean {
  const last = call.aged ?? call.replaces ?? (call.status === "done" && { data: call.value, failures: [] });
  if (!last || call.kind === "guard" || !isInUse(call)) return false;
  void count(call);
  call.aged = { data: last.data, failures: [...last.failures, failures] };
  return true;
}

/** What the pages that cannot be shown have failed with. */
function errorsOf(router: Router): unknown[] {
  return outletsOf(router).flatMap((outlet) =>
    outlet.progress?.status === "failed" ? [outlet.progress.value] : [],
  );
}

/**
 * Runs the guards and loaders of the current pages again, and forgets preloaded and kept data. The pages
 * stay on screen meanwhile. Resolves when the new data is there.
 */
export async function revalidate(
  router: Router,
  { only, background }: RevalidateOptions = {},
): Promise<void> {
  const failures: unknown[] = [];
  const pool = callsOf(router);
  if (isInCall()) await undefined;
  const chosen = choose(pool, only);
  const underWay = [...chosen].filter((call) => !call.counted);
  for (const call of underWay) {
    call.wasRevalidated = true;
    call.wasPolled = background && call.kind === "guard";
  }
  if ([...chosen].some((call) => areOwn([REVALIDATION], call.match))) return router.settled();
  // Polling must not keep a slow page from arriving.
  if (background && underWay.some((call) => call.streak.seen.length >= PATIENT)) await router.settled();

  const known = errorsOf(router);
  batch(() => {
    for (const call of chosen) {
      if (pool.has(call) && (!background || !age(call, failures))) invalidate(call, background);
    }
    for (const outlet of outletsOf(router)) {
      // One with no call of its own may be showing a failure that is worth another try.
      outlet.wake();
      outlet.advance();
    }
  });
  await router.settled();
  if (!background) return;

  // A navigation may have gone ahead with the old data.
  for (const call of pool) {
    if (call.replaces?.failures.includes(failures)) await ending(call, call.ended).then(router.settled);
  }
  // A guard that throws takes its page off the screen even so, but the caller should hear of it.
  failures.push(...errorsOf(router).filter((error) => !known.includes(error)));
  if (failures.length) throw failures[0];
}

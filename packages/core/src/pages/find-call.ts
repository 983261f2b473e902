import { deepEqual } from "../deep-equal.js";
import { fail } from "../diagnostics.js";
import { comparablePath } from "../paths/paths.js";
import { hasSegments } from "../routes/segment-route.js";
import type { Match } from "../views/types.js";
import { type Call, discard, poolOf, startCall } from "./calls.js";
import { argsFor } from "./page-args.js";
import type { Page } from "./page-types.js";
import { readsHold } from "./reads.js";
import { hasInputs, isRewritten, warnOfRewrite } from "./rewritten.js";

/** How long data that only preloads hold may be used, in milliseconds. */
export const PRELOAD_LIFE = 30_000;

/** How often in a row a call may put itself out of date. */
const MAX_RESTARTS = 20;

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
    !call.signalsChanged() &&
    readsHold(call.reads, match)
  );
}

/** Whether `page` has the loader that was called, or has it written again in the same view. */
function isSameLoader(call: Call, page: Page, match: Match): boolean {
  if (call.served.has(page)) return true;
  if (call.page.load === page.load && deepEqual(call.match.params, match.params)) return true;
  // What a preload's loader closed over is known to be the same only through `inputs`.
  const isOwn = ({ outlet, isPreload }: Match): boolean =>
    outlet === match.outlet && (!isPreload || hasInputs(match));
  return (
    call.match.depth === match.depth &&
    [...call.holders].some(isOwn) &&
    isRewritten(page, match, call.page, call.match)
  );
}

/** Whether a page is using the data, or else a call made now would be made as the preload's was. */
function isFresh(call: Call, holder: Match): boolean {
  return (
    [...call.holders].some((other) => other === holder || !other.isPreload) ||
    (Date.now() - call.startedAt < PRELOAD_LIFE &&
      !call.signalsChanged() &&
      readsHold(new Map([["context", call.context]]), holder, true))
  );
}

/** Data serves while what it came from is the same. A failure serves only the attempts that waited for it. */
function dataFits(call: Call, page: Page, match: Match, holder: Match): boolean {
  return (
    call.match.madeAt >= match.inputsAt &&
    (call.status !== "failed" || call.served.has(match.attempt)) &&
    isSameLoader(call, page, match) &&
    isFresh(call, holder) &&
    readsHold(call.reads, match, true)
  );
}

function start(kind: Call["kind"], page: Page, match: Match): Call {
  for (let count = 0; count < MAX_RESTARTS; count++) {
    const call = startCall(kind, page, match, (started) => page[kind]?.(argsFor(started)));
    // A guard may write a signal that it read, and a host may stand in with data for another query.
    if (!call.signalsChanged() && readsHold(call.reads, match)) return call;
    discard(call);
  }
  return startCall(kind, page, match, () => fail("restless-guard", match.entry?.route.source));
}

/**
 * The call of a page's guard or loader for `match`: one in the pool that still fits, else a new one if
 * that may be started. `holder` is the match that will hold it: `match`, or the one that declared it.
 */
export function findCall(
  kind: Call["kind"],
  page: Page,
  match: Match,
  holder: Match,
  mayStart: boolean,
): Call | undefined {
  const fits = kind === "guard" ? verdictFits : dataFits;
  const known = [...poolOf(match)].find(
    (call) => call.kind === kind && isSameTarget(match, call.match) && fits(call, page, match, holder),
  );
  if (process.env.NODE_ENV !== "production") {
    if (kind === "load" && known && known.page.load !== page.load && !known.served.has(page))
      warnOfRewrite(match);
  }
  const call = known ?? (mayStart ? start(kind, page, match) : undefined);
  call?.served.add(page).add(match.attempt);
  return call;
}

import {
  type Call,
  callsOf,
  discard,
  type Host,
  isInUse,
  outletsOf,
  perObject,
  readsHold,
  withoutData,
} from "@wayside/core/internal";
import { showsOn } from "../../1-small/routing/shows.js";
import { slowMembers } from "./members.js";
import { partOf } from "./parts.js";

/** Where a promise came from: a call of a loader, and a key of its data. */
export type Source = [call: Call, key: string];

/** Aborts a call whose slow parts are still running, once no page has its data. */
const abortWhenLeft: (call: Call) => void = /* @__PURE__ */ perObject((call: Call) => {
  const { value, controller } = call;
  const { host } = call.match;
  const owner = host.router ?? host;
  const parts = slowMembers(value).map(([, promise]) => partOf(promise));

  function check(): void {
    const isHeld = callsOf(owner).has(call) && !call.aged?.keptUntil;
    // Were it aborted for the next one's sake, a part that is slower than the polling would never arrive.
    const isAsked = [...callsOf(owner)].some(
      (next) =>
        next !== call &&
        next.page.load === call.page.load &&
        isInUse(next) &&
        isAskedAgain([call, ""], [next, ""]),
    );
    if (isHeld || isAsked || outletsOf(owner).some(({ result }) => result?.data === value)) return;
    stop();
    if (parts.every(({ outcome }) => outcome)) return;
    // What has been cut short is of no use to `keep`.
    discard(call);
    controller.abort();
  }
  // A view lets go of its last page just after it has shown the next.
  const stop = showsOn(host).subscribe(() => queueMicrotask(check));
  void Promise.all(parts.map(({ ended }) => ended)).then(stop);
});

/** Finds the loader that gave `promise`, and from now on looks after the slow parts of every page that is loaded. */
export function findSource(promise: unknown, host: Host): Source | undefined {
  let source: Source | undefined;
  for (const call of callsOf(host.router ?? host)) {
    const { kind, value, replaces, holders } = call;
    for (const [key, member] of kind === "load" ? slowMembers(replaces ? replaces.data : value) : []) {
      if (member === promise && (holders.size || !source)) source = [call, key];
      if (!replaces) abortWhenLeft(call);
    }
  }
  return source;
}

/** Whether `next` answers the very question that `last` did, as after a revalidation. */
export function isAskedAgain([last, lastKey]: Source, [next, nextKey]: Source): boolean {
  return (
    lastKey === nextKey &&
    last.match.depth === next.match.depth &&
    last.match.routed.path === next.match.routed.path &&
    last.match.inputsAt === next.match.inputsAt &&
    readsHold(withoutData(last.reads), next.match, true)
  );
}

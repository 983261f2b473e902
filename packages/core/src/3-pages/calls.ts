import { computed, effect, untracked } from "@preact/signals-core";
import { fail } from "../diagnostics.js";
import type { Aged, Call, CallHost } from "./call-types.js";
import { Interruption } from "./interruptions.js";
import type { Match } from "./outlet/types.js";
import { argsFor } from "./page-args.js";
import type { Page } from "./page-types.js";
import { forgetKept, invalidate, poolOf } from "./pool.js";
import { count, HOPELESS, settingOf, streakOf } from "./unrest.js";

let isCalling = false;

/** Whether a guard or loader has been called and has yet to return. */
export function isInCall(): boolean {
  return isCalling;
}

/** Where a call that has ended redirects to, if it does. A guard may give a path. */
export function redirectOf({ kind, status, value }: Call): Partial<Interruption> | undefined {
  if (value instanceof Interruption) return value.to === undefined ? undefined : value;
  if (kind === "guard" && status === "done" && value && typeof value === "string")
    return { to: value, status: 302 };
}

/** Drops a call that is out of date, though it may be running. */
export function cutShort(call: Call, isQuiet?: boolean): void {
  call.isRevoked = true;
  void count(call);
  invalidate(call, isQuiet);
}

/** Ends a call, and wakes whoever is waiting for it. */
export function settle(call: Call, status: "done" | "failed", value: unknown): void {
  // `redirect()` and `notFound()` mean the same whether they are thrown or returned.
  const isInterrupted = value instanceof Interruption;
  const standIn = status === "failed" && !isInterrupted && !call.controller.signal.aborted && call.replaces;
  if (standIn) for (const failures of standIn.failures) failures.push(value);

  call.status = standIn ? "done" : isInterrupted ? "failed" : status;
  call.value = standIn ? standIn.data : value;
  call.replaces = undefined;
  call.endedAt = Date.now();
  // What it wrote last has yet to be rendered.
  queueMicrotask(() => count(call));
  for (const holder of call.holders) holder.wake();
}

function run(call: Call): void {
  const host: CallHost = call.match.host;
  const work = (): unknown => call.page[call.kind]?.(argsFor(call));
  const succeed = (value: unknown): void => settle(call, "done", value);
  const reject = (error: unknown): void => settle(call, "failed", error);
  call.streak.underWay++;
  isCalling = true;
  try {
    if (call.streak.seen.length > HOPELESS) fail("restless-guard", call.match.entry?.route.source);
    const result = (host.run ? host.run(call, work) : work()) as PromiseLike<unknown> | undefined;
    if (result?.then) call.ended = Promise.resolve(result).then(succeed, reject);
    else succeed(result);
  } catch (error) {
    reject(error);
  }
  isCalling = false;
}

/** Calls a page's guard or loader. If that gives no promise, it has ended by the time that this returns. */
export function startCall(kind: Call["kind"], page: Page, match: Match, replaces?: Aged): Call {
  let hasStarted = false;
  // A computed signal is the one thing that can say whether what a function read has changed since.
  const isRerun = computed(() => {
    if (hasStarted) return true;
    hasStarted = true;
    run(call);
    return false;
  });
  const call: Call = {
    kind,
    page,
    match,
    replaces,
    context: match.host.context,
    setting: settingOf(match),
    streak: streakOf(kind, page, match),
    reads: new Map(),
    controller: new AbortController(),
    holders: new Set(),
    served: new WeakSet(),
    startedAt: Date.now(),
    signalsChanged: () => isRerun.peek(),
    status: "running",
  };

  function onSignal(): void {
    forgetKept(poolOf(match));
    cutShort(call);
  }

  isRerun.peek();
  if (kind === "load") {
    // A loader that writes a signal that it has read, as a count of requests, does not depend on it.
    if (isRerun.peek()) call.signalsChanged = () => false;
  } else if (!isRerun.peek()) {
    call.unwatch = effect(() => void (isRerun.value && untracked(onSignal)));
  }
  return call;
}

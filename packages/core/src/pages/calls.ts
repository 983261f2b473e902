import { computed, effect, untracked } from "@preact/signals-core";
import type { Router } from "../routers/types.js";
import type { Host, Match } from "../views/types.js";
import { Interruption } from "./interruptions.js";
import type { Page } from "./page-types.js";
import type { Reads } from "./reads.js";

/**
 * One call of a guard or loader. It lives in its router's pool for as long as a match holds it, which is
 * how a nested view, the next navigation or the one after a preload takes over work.
 */
export interface Call {
  readonly kind: "guard" | "load";
  readonly page: Page;
  /** The match that it was made for, and the context at that time. */
  readonly match: Match;
  readonly context: unknown;
  readonly reads: Reads;
  readonly controller: AbortController;
  readonly holders: Set<Match>;
  /** The pages and attempts that it has served. */
  readonly served: WeakSet<object>;
  readonly startedAt: number;
  /** Whether a signal that it read before its first `await` has changed. */
  signalsChanged(): boolean;
  status: "running" | "done" | "failed";
  /** The result or the error. */
  value?: unknown;
  endedAt?: number;
}

/** A host that steps in between a page and its guard or loader, as a server does. */
export interface CallHost extends Host {
  /** Runs `work`, or stands in for it. */
  run?(call: Call, work: () => unknown): unknown;
}

const pools = new WeakMap<Router | Host, Set<Call>>();
const watchers = new WeakMap<Call, () => void>();

/** The calls that a router's pages are holding. */
export function callsOf(router: Router | Host): Set<Call> {
  const pool = pools.get(router) ?? new Set();
  pools.set(router, pool);
  return pool;
}

/** The pool that a match finds its calls in. */
export function poolOf({ host }: Match): Set<Call> {
  return callsOf(host.router ?? host);
}

/** Ends a call, and wakes whoever is waiting for it. */
export function settle(call: Call, status: Call["status"], value: unknown): void {
  // `redirect()` and `notFound()` mean the same whether they are thrown or returned.
  call.status = value instanceof Interruption ? "failed" : status;
  call.value = value;
  call.endedAt = Date.now();
  for (const holder of call.holders) holder.wake();
}

/** Makes a call. If `work` gives no promise, it has ended by the time that this returns. */
export function startCall(kind: Call["kind"], page: Page, match: Match, work: (call: Call) => unknown): Call {
  let hasStarted = false;
  // A computed signal is the one thing that can say whether what a function read has changed since.
  const isRerun = computed(() => {
    if (hasStarted) return true;
    hasStarted = true;
    run();
    return false;
  });
  const call: Call = {
    kind,
    page,
    match,
    context: match.host.context,
    reads: new Map(),
    controller: new AbortController(),
    holders: new Set(),
    served: new WeakSet(),
    startedAt: Date.now(),
    signalsChanged: () => isRerun.peek(),
    status: "running",
  };

  function run(): void {
    const host: CallHost = match.host;
    const succeed = (value: unknown): void => settle(call, "done", value);
    const reject = (error: unknown): void => settle(call, "failed", error);
    try {
      const result = (host.run ? host.run(call, () => work(call)) : work(call)) as
        | PromiseLike<unknown>
        | undefined;
      if (result?.then) Promise.resolve(result).then(succeed, reject);
      else succeed(result);
    } catch (error) {
      reject(error);
    }
  }

  isRerun.peek();
  if (kind === "load") {
    // A loader that writes a signal that it has read, as a count of requests, does not depend on it.
    if (isRerun.peek()) call.signalsChanged = () => false;
  } else if (!isRerun.peek()) {
    watchers.set(
      call,
      effect(() => void (isRerun.value && untracked(() => invalidate(call)))),
    );
  }
  return call;
}

export function hold(holder: Match, call: Call): void {
  poolOf(holder).add(call);
  call.holders.add(holder);
}

/** Takes a call out of the pool, and aborts it if it is still running. */
export function discard(call: Call): void {
  poolOf(call.match).delete(call);
  call.holders.clear();
  watchers.get(call)?.();
  if (call.status === "running") call.controller.abort();
}

/** Lets go of the calls that `holder` holds, other than those in `used`. */
export function release(holder: Match, used?: Set<Call>): void {
  for (const call of poolOf(holder)) {
    if (used?.has(call) || !call.holders.delete(holder)) continue;
    // Once a page has had its data, a preload must not keep it as a cache for the next time.
    if (![...call.holders].some((other) => holder.isPreload || !other.isPreload)) discard(call);
  }
}

/** Drops a call that has gone out of date, and has its holders ask again. */
export function invalidate(call: Call): void {
  const holders = [...call.holders];
  discard(call);
  for (const holder of holders) holder.wake(true);
}

import type { Call } from "@wayside/core/internal";
import { isThenable, slowMembers } from "../3-pages/slow/members.js";
import { createPart, type Part } from "../3-pages/slow/parts.js";

/** All that one request is waiting for, so that it can be stopped at once. */
export interface Work {
  /** Settles as `promise` does, unless the work is stopped first. That also aborts `controller`. */
  race<Value>(promise: PromiseLike<Value>, controller?: AbortController): Promise<Value>;
  /** Runs a guard or loader. */
  run(call: Call, start: () => unknown): unknown;
  /** The part for a promise that a loader gave. */
  partFor(promise: unknown): Part | undefined;
  /** Fails and aborts whatever is running, and whatever starts from now on. */
  stop(reason?: unknown): void;
}

export function createWork(): Work {
  const running = new Set<(reason: unknown) => void>();
  const parts = new Map<unknown, Part>();
  let stopped: { reason: unknown } | undefined;

  function race<Value>(promise: PromiseLike<Value>, controller?: AbortController): Promise<Value> {
    return new Promise((resolve, reject) => {
      function abandon(reason: unknown): void {
        reject(reason);
        controller?.abort(reason);
      }
      if (stopped) abandon(stopped.reason);
      else running.add(abandon);
      promise.then(
        (value) => {
          running.delete(abandon);
          resolve(value);
        },
        (error: unknown) => {
          running.delete(abandon);
          reject(error);
        },
      );
    });
  }

  /** Even the data of a call that is no longer wanted is looked at, so that no rejection is left unhandled. */
  function noteParts({ kind, controller }: Call, data: unknown): unknown {
    for (const [, promise] of kind === "load" ? slowMembers(data) : []) {
      const part = createPart(race(Promise.resolve(promise), controller));
      if (!parts.has(promise)) parts.set(promise, part);
    }
    return data;
  }

  return {
    race,
    run(call, start): unknown {
      if (stopped) throw stopped.reason;
      const result = start();
      if (!isThenable(result)) return noteParts(call, result);
      return race(
        Promise.resolve(result).then((data) => noteParts(call, data)),
        call.controller,
      );
    },
    partFor: (promise) => parts.get(promise),
    stop(reason): void {
      stopped ??= { reason };
      for (const abandon of running) abandon(stopped.reason);
      running.clear();
    },
  };
}

/** How a promise or a call has ended. */
export interface Outcome {
  readonly status: "done" | "failed";
  /** The result or the error. */
  readonly value: unknown;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Resolves with how `work` ends. It never rejects. */
export function outcomeOf(work: PromiseLike<unknown>): Promise<Outcome> {
  return Promise.resolve(work).then(
    (value) => ({ status: "done", value }),
    (value: unknown) => ({ status: "failed", value }),
  );
}

/** The promises among the members of a loader's data, each with its key. */
export function slowMembers(data: unknown): [key: string, promise: PromiseLike<unknown>][] {
  const prototype = data && Object.getPrototypeOf(data);
  const hasMembers = Array.isArray(data) || (data && (!prototype || prototype === Object.prototype));
  if (!hasMembers || !Object.values(data).some(isThenable)) return [];
  return Object.entries(data).filter(([, value]) => isThenable(value));
}

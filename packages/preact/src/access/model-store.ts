import { signal } from "@preact/signals";
import { deepEqual } from "../hooks/deep-equal.js";

/** One user's auth model, and the request that is fetching it. */
export interface ModelStore<Model> {
  /** The model: `undefined` before the first answer, and `null` for nobody. Reading it subscribes. */
  read(): Model | null | undefined;
  /** Fetches the model unless it is fresh. Gives the request to wait for, if there is one. */
  ensure(retryFailure?: boolean): Promise<void> | undefined;
  refresh(silent?: boolean): Promise<void>;
  set(model: Model | null): void;
}

interface StoreOptions<Model> {
  fetch(): Model | null | undefined | Promise<Model | null | undefined>;
  ttl: number;
  /** Runs the code that a change of model sets off. */
  deliver?(notify: () => void): void;
}

export function createModelStore<Model>({ fetch, ttl, deliver }: StoreOptions<Model>): ModelStore<Model> {
  /** The model as everything mounted last heard it. After a silent refresh, `model` is ahead. */
  const announced = signal<Model | null | undefined>(undefined);
  let model: Model | null | undefined;
  let expiresAt = 0;
  let hasFailed = false;
  let request: Promise<void> | undefined;
  /** Checks that run again because the model arrived must not fetch it again, however short the ttl. */
  let isAnnouncing = false;

  function accept(answer: Model | null, failed: boolean, silent?: boolean): void {
    request = undefined;
    hasFailed = failed;
    expiresAt = Date.now() + ttl;
    model = answer;
    if (silent && announced.peek() !== undefined) return;

    // An equal answer keeps the old object, so that nothing renders again.
    if (answer !== announced.peek() && deepEqual(answer, announced.peek())) model = announced.peek();
    const notify = (): void => {
      announced.value = model;
    };
    isAnnouncing = true;
    if (deliver) deliver(notify);
    else notify();
    queueMicrotask(() => {
      isAnnouncing = false;
    });
  }

  function refresh(silent?: boolean): Promise<void> {
    // Only the newest request counts. Whoever waits for an older one waits for that instead.
    const end = (answer: Model | null, failed: boolean): Promise<void> | undefined => {
      if (request === mine) accept(answer, failed, silent);
      return request;
    };
    const mine: Promise<void> = (async () => fetch())().then(
      (answer) => end(answer ?? null, false),
      (error: unknown) => {
        if (request === mine) console.error(error);
        return end(null, true);
      },
    );
    request = mine;
    return mine;
  }

  return {
    refresh,
    set: (answer) => accept(answer, false),
    read() {
      void announced.value;
      return model;
    },
    ensure(retryFailure) {
      const isStale = Date.now() >= expiresAt || (hasFailed && retryFailure);
      return request ?? (isStale && !isAnnouncing ? refresh() : undefined);
    },
  };
}

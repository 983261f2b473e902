import { signal } from "@preact/signals";
import { deepEqual } from "@wayside/core/internal";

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
}

export function createModelStore<Model>({ fetch, ttl }: StoreOptions<Model>): ModelStore<Model> {
  /** Changes when everything mounted should check again. */
  const version = signal(0);
  /** Whether a silent refresh has changed the model, so that not everyone has the same one. */
  let isUnannounced = false;
  /** Whether one of the refreshes since the last answer was not silent. */
  let isLoud = false;
  let model: Model | null | undefined;
  let expiresAt = 0;
  let hasFailed = false;
  let request: Promise<void> | undefined;
  /** Checks that run again because the model arrived must not fetch it again, however short the ttl. */
  let isAnnouncing = false;

  function accept(answer: Model | null, failed: boolean): void {
    const mayAnnounce = isLoud || model === undefined;
    request = undefined;
    isLoud = false;
    hasFailed = failed;
    expiresAt = Date.now() + ttl;
    // An equal answer renders nothing. The very same object may have been changed in place.
    if (!deepEqual(answer, model) || (answer && answer === model)) {
      model = answer;
      isUnannounced = true;
    }
    if (mayAnnounce && isUnannounced) announce();
  }

  function announce(): void {
    isUnannounced = false;
    isAnnouncing = true;
    version.value = version.peek() + 1;
    queueMicrotask(() => {
      isAnnouncing = false;
    });
  }

  function refresh(silent?: boolean): Promise<void> {
    isLoud ||= !silent;
    // Only the newest request counts. Whoever waits for an older one waits for that instead.
    const end = (answer: Model | null, failed: boolean): Promise<void> | undefined => {
      if (request === mine) accept(answer, failed);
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
    set(answer): void {
      isLoud = true;
      accept(answer, false);
    },
    read(): Model | null | undefined {
      void version.value;
      return model;
    },
    ensure(retryFailure): Promise<void> | undefined {
      const isStale = Date.now() >= expiresAt || (hasFailed && retryFailure);
      return request ?? (isStale && !isAnnouncing ? refresh() : undefined);
    },
  };
}

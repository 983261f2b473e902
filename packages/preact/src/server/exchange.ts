import { HttpError } from "@wayside/core";
import { fail } from "../diagnostics.js";
import type { OpenRender } from "./open-render.js";
import { createWork, type Work } from "./work.js";

/** How many milliseconds a request that has run out of time has left, to render its `error` view. */
const GRACE = 50;

/** A timer that is set for longer goes off at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** The life of one request in a handler, up to the last byte of its response. */
export interface Exchange {
  readonly request: Request;
  readonly work: Work;
  readonly isClosed: boolean;
  /** Whether the timeout has passed. */
  readonly isLate: boolean;
  /** Rejects if the visitor leaves, or if stopping the work at the timeout has not led to an answer. */
  race<Value>(answer: Promise<Value>): Promise<Value>;
  /** Takes charge of a render, and closes the one before. */
  adopt(render: OpenRender): void;
  /** Tells the app of an error, once, unless it was expected. */
  report(error: unknown): void;
  /** Aborts whatever is still running, and lets go of everything. */
  close(): void;
}

interface ExchangeOptions {
  timeout: number;
  onError(error: unknown, request: Request): unknown;
}

export function openExchange(request: Request, { timeout, onError }: ExchangeOptions): Exchange {
  const { signal } = request;
  signal.throwIfAborted();
  const work = createWork();
  const reported: unknown[] = [];
  let current: OpenRender | undefined;
  let giveUp: ((reason: unknown) => void) | undefined;
  let timer = timeout > MAX_DELAY ? undefined : setTimeout(onTimeout, timeout);

  function onTimeout(): void {
    const error = new HttpError(504);
    exchange.isLate = true;
    try {
      fail("timeout", request.url);
    } catch (cause) {
      report(cause);
    }
    timer = setTimeout(() => giveUp?.(error), GRACE);
    work.stop(error);
  }

  function onAbort(): void {
    giveUp?.(signal.reason);
    close();
  }

  function report(error: unknown): void {
    if (error instanceof HttpError || exchange.isClosed || reported.includes(error)) return;
    reported.push(error);
    // A log that fails must not take the response or the process with it.
    (async () => onError(error, request))().catch(console.error);
  }

  function close(): void {
    exchange.isClosed = true;
    clearTimeout(timer);
    signal.removeEventListener("abort", onAbort);
    current?.close();
    work.stop(signal.reason);
  }

  const exchange = {
    request,
    work,
    isClosed: false,
    isLate: false,
    race: <Value>(answer: Promise<Value>) =>
      new Promise<Value>((resolve, reject) => {
        giveUp = reject;
        answer.then(resolve, reject);
      }),
    adopt(render: OpenRender): void {
      current?.close();
      current = render;
      if (exchange.isClosed) render.close();
    },
    report,
    close,
  };
  signal.addEventListener("abort", onAbort);
  return exchange;
}

import type { Match } from "@wayside/core/internal";
import type { Outcome } from "../3-pages/slow/members.js";
import type { Part } from "../3-pages/slow/parts.js";
import { HEARTBEAT } from "../3-pages/slow/saved.js";
import type { Serializer } from "../client/payload.js";
import type { Exchange } from "./exchange.js";
import { saveOutcome } from "./save.js";
import { EMPTY_PART, partScript } from "./scripts.js";
import type { Filled } from "./template.js";

/**
 * WebKit paints no document that is still loading until it has some 200 letters or a picture. This passes for
 * a picture, and takes no room without the help of a style, which a policy may forbid.
 */
const WEBKIT_FILLER =
  '<svg width="0" height="0" display="block" aria-hidden="true"><foreignObject><svg width="40" height="40"></svg></foreignObject></svg>';

/**
 * WebKit puts aside an `async` script that is ready before the first paint, until another is ready. So it is sent
 * one with each heartbeat, and its heartbeats begin this many milliseconds apart.
 */
const WEBKIT_HEARTBEAT = 20;

/** Chromium calls itself WebKit too, always of one version. */
function isWebKit({ headers }: Request): boolean {
  return /AppleWebKit\/(?!537\.36)/.test(headers.get("user-agent") ?? "");
}

/** Sends a page, then each of its slow parts as it ends, then the end of the document. That closes `exchange`. */
export function streamPage(
  { page, closing, nudge }: Filled,
  parts: Map<Part, Match>,
  exchange: Exchange,
  serializer: Serializer | undefined,
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  const needsNudging = isWebKit(exchange.request);
  let output: ReadableStreamDefaultController<Uint8Array> | undefined;
  let timer: ReturnType<typeof setTimeout>;

  function send(text: string): void {
    if (text) output?.enqueue(encoder.encode(text));
  }

  function beatAfter(delay: number): void {
    timer = setTimeout(() => {
      send(needsNudging ? EMPTY_PART + nudge : EMPTY_PART);
      beatAfter(Math.min(1.5 * delay, HEARTBEAT));
    }, delay);
  }

  function toScript(id: number, outcome: Outcome, match: Match): string {
    if (outcome.status === "failed") exchange.report(outcome.value);
    try {
      return partScript(id, saveOutcome(outcome, match, serializer));
    } catch (value) {
      return toScript(id, { status: "failed", value }, match);
    }
  }

  async function sendAll(): Promise<void> {
    send(needsNudging ? page + WEBKIT_FILLER : page);
    beatAfter(needsNudging ? WEBKIT_HEARTBEAT : HEARTBEAT);
    await Promise.all(
      [...parts].map(async ([{ ended }, match], id) => {
        const outcome = await ended;
        if (!exchange.isClosed) send(toScript(id, outcome, match));
      }),
    );
    clearTimeout(timer);
    exchange.close();
    send(closing);
    output?.close();
  }

  return new ReadableStream({
    start(controller): void {
      output = controller;
      void sendAll();
    },
    cancel(): void {
      output = undefined;
      exchange.close();
    },
  });
}

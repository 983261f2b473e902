import type { Match } from "@wayside/core/internal";
import type { Outcome } from "../3-pages/slow/members.js";
import type { Part } from "../3-pages/slow/parts.js";
import type { Serializer } from "../client/payload.js";
import type { Exchange } from "./exchange.js";
import { saveOutcome } from "./save.js";
import { partScript } from "./scripts.js";

/** Sends a page, then each of its slow parts as it ends, then the end of the document. That closes `exchange`. */
export function streamPage(
  [page, closing]: [string, string],
  parts: Map<Part, Match>,
  exchange: Exchange,
  serializer: Serializer | undefined,
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  let isCancelled = false;

  function toScript(id: number, outcome: Outcome, match: Match): string {
    if (outcome.status === "failed") exchange.report(outcome.value);
    try {
      return partScript(id, saveOutcome(outcome, match, serializer));
    } catch (value) {
      return toScript(id, { status: "failed", value }, match);
    }
  }

  async function sendParts(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    await Promise.all(
      [...parts].map(async ([{ ended }, match], id) => {
        const outcome = await ended;
        if (!exchange.isClosed) controller.enqueue(encoder.encode(toScript(id, outcome, match)));
      }),
    );
    exchange.close();
    if (isCancelled) return;
    controller.enqueue(encoder.encode(closing));
    controller.close();
  }

  return new ReadableStream({
    start(controller): void {
      controller.enqueue(encoder.encode(page));
      void sendParts(controller);
    },
    cancel(): void {
      isCancelled = true;
      exchange.close();
    },
  });
}

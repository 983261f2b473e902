import { perObject } from "@wayside/core/internal";
import { type Outcome, outcomeOf } from "./members.js";

/** What is known of a promise, so that it can be read during a render. */
export interface Part {
  /** It never rejects. */
  readonly ended: Promise<Outcome>;
  outcome?: Outcome;
  /**
   * Set if a server sent the page without waiting for it. It resolves with the last word, since a stream that
   * was taken to be cut may only have stalled.
   */
  streamed?: Promise<Outcome>;
}

/** Follows a promise, which also keeps its rejection from going unhandled. */
export function createPart(promise: PromiseLike<unknown>): Part {
  const part: Part = { ended: outcomeOf(promise).then((outcome) => (part.outcome = outcome)) };
  return part;
}

export const partOf: (promise: PromiseLike<unknown>) => Part = /* @__PURE__ */ perObject(createPart);

import type { Call } from "./call-types.js";

/** Settles with the `work` of a call, or once the call is aborted: it may ignore its signal. */
export function ending(call: Call, work: unknown): Promise<unknown> {
  return Promise.race([
    work,
    new Promise((resolve) => call.controller.signal.addEventListener("abort", resolve)),
  ]);
}

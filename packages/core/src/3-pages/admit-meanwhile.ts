import { quietly } from "../1-small/routers/pending.js";
import type { Call } from "./call-types.js";

/**
 * Lets the page of a guard that is still running be shown, for a host whose server has put it on screen
 * already. `router.settled()` waits for the verdict, unless that is no longer wanted.
 */
export function admitMeanwhile(call: Call, verdict: Promise<unknown>): void {
  call.wasAdmitted = true;
  const aborted = new Promise((resolve) => call.controller.signal.addEventListener("abort", resolve));
  call.match.host.router?.track(quietly(Promise.race([verdict, aborted])));
}

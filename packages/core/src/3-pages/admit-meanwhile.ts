import { quietly } from "../1-small/routers/pending.js";
import type { Call } from "./call-types.js";
import { ending } from "./ending.js";

/**
 * Lets the page of a guard that is still running be shown, for a host whose server has put it on screen
 * already. `router.settled()` waits for the verdict, unless that is no longer wanted.
 */
export function admitMeanwhile(call: Call, verdict: Promise<unknown>): void {
  call.wasAdmitted = true;
  call.match.host.router?.track(quietly(ending(call, verdict)));
}

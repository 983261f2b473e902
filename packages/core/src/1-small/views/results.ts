import type { Result } from "./types.js";

export const HELD: Result = { status: "held" };
export const LOADING: Result = { status: "loading" };

/** Whether work is under way. */
export function isBusy(result: Result): boolean {
  return result.status === "guarding" || result.status === "loading";
}

/** Whether there is something to show. */
export function isFinal(result: Result): boolean {
  return !isBusy(result) && result.status !== "held" && result.status !== "redirecting";
}

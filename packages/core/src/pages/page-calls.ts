import type { Router } from "../routers/types.js";
import { Interruption } from "./interruptions.js";
import { jobsOf } from "./jobs.js";
import type { Place, Reads } from "./types.js";

/** One call of a guard or loader. */
export interface PageCall {
  readonly kind: "guard" | "load";
  readonly place: Place;
  readonly status: "running" | "done" | "failed" | "not-found" | "redirect";
  /** The result, the error, or where it redirects to. */
  readonly value: unknown;
  readonly reads?: Reads;
  /** How long it took or has been running, in milliseconds. Known in development only. */
  readonly duration: number;
}

/** The guard and loader calls that a router's pages are holding, for tools and for serialising. */
export function pageCalls(router: Router): PageCall[] {
  return [...jobsOf(router)].map(({ kind, level, task, reads, startedAt, endedAt = Date.now() }) => {
    const call = { kind, place: level.place, reads, duration: endedAt - startedAt };
    if (!(task.value instanceof Interruption)) return { ...call, status: task.status, value: task.value };
    return { ...call, status: task.value.to === undefined ? "not-found" : "redirect", value: task.value.to };
  });
}

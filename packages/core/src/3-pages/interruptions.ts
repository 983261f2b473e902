import type { Target } from "../1-small/routers/types.js";
import { interruptionAdvice } from "../diagnostics.js";
import { WaysideError } from "../errors.js";

/** What `redirect` and `notFound` make: another way for a page to end, and an error anywhere else. */
export class Interruption extends WaysideError {
  declare readonly status: number;
  /** Where to go instead, for a redirect. */
  declare readonly to?: Target;
  /** @internal Set by `redirectExternal`: sends the browser there. */
  declare leave?: (how: "assign" | "replace") => void;

  constructor(status: number, to?: Target) {
    super("interruption", status, process.env.NODE_ENV !== "production" ? interruptionAdvice() : "");
    this.status = status;
    this.to = to;
  }
}

/** Throw this in a guard or loader to go to `to` instead. A server answers with `status`. */
export function redirect(to: Target | URL, status = 302): Interruption {
  return new Interruption(status, to instanceof URL ? to.href : to);
}

/** Throw this in a guard or loader to show the nearest view's `fallback`. A server answers 404. */
export function notFound(): Interruption {
  return new Interruption(404);
}

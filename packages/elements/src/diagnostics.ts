import { WaysideError } from "@wayside/core";

/** The cause and the fix for each code. Production builds drop this table. */
const advice = {
  "no-path": 'Every <element-route> needs a path. Use path="*" for one that matches everything.',
  "bad-mode": 'The mode of an <element-router> is "history" or "hash".',
  "unsafe-param":
    "This parameter has the name of a built-in property, so it was not set on the page. Rename it, or " +
    "read it from the page's `params`.",
};

type Code = keyof typeof advice;

export function fail(code: Code, detail?: unknown): never {
  throw new WaysideError(code, detail, process.env.NODE_ENV !== "production" ? advice[code] : "");
}

/** Call this only behind a check for development. */
export function warn(code: Code, detail: unknown): void {
  console.warn(new WaysideError(code, detail, advice[code]).message);
}

import { WaysideError } from "@wayside/core";

/** The cause and the fix for each code. Production builds drop this table. */
const advice = {
  "bad-url": 'Pass a string, as in route("/about"), or an object, as in route({ url: "/about" }).',
  "bad-component":
    "A Route needs a `component`, and an AsyncRoute a `component` or `getComponent`. Pass the function " +
    "or class itself, not an element.",
};

export function fail(code: keyof typeof advice, detail?: unknown): never {
  throw new WaysideError(code, detail, process.env.NODE_ENV !== "production" ? advice[code] : "");
}

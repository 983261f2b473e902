import { type Fail, WaysideError } from "@wayside/core/internal";

/** The cause and the fix for each code. Production builds drop this table. */
const advice = {
  "bad-url": 'Pass a string, as in route("/about"), or an object, as in route({ url: "/about" }).',
  "bad-history":
    "A custom history needs a `location`, as in versions 4 and 5 of the history package. Upgrade it, or " +
    "add a getter that calls getCurrentLocation().",
  "bad-component":
    "A Route needs a `component`, and an AsyncRoute a `component` or `getComponent`. Pass the function " +
    "or class itself, not an element.",
};

export const fail: Fail<typeof advice> = (code, detail) => {
  throw new WaysideError(code, detail, process.env.NODE_ENV !== "production" ? advice[code] : "");
};

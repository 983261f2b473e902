import { createWarn, type Fail, type Warn, WaysideError } from "@wayside/core/internal";

/** The cause and the fix for each code. Production builds drop this table. */
const advice = {
  "no-path": 'Every <element-route> needs a path. Use path="*" for one that matches everything.',
  "bad-mode": 'The mode of an <element-router> is "history" or "hash".',
  "unsafe-param":
    "This parameter has the name of a built-in property, so it was not set on the page. Rename it, or " +
    "read it from the page's `params`.",
};

export const fail: Fail<typeof advice> = (code, detail) => {
  throw new WaysideError(code, detail, process.env.NODE_ENV !== "production" ? advice[code] : "");
};
export const warn: Warn<typeof advice> = /* @__PURE__ */ createWarn(advice);

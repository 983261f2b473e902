import { type Fail, WaysideError } from "../errors.js";

/** The cause and the fix for each code. Production builds drop this table. */
const advice = {
  "no-default-route":
    'The first call of lazyRouter in a window needs a default route, as in lazyRouter("/"). Load the ' +
    "bundle that makes that call before the others.",
  "bad-handler": 'Pass a pattern or a route, and then a function, as in on("/users/:id", showUser).',
  "external-script":
    "Scripts are loaded only from the page's own origin. Have the resolver give a path, or list " +
    "the other origin in `origins`.",
  "default-loop":
    "The default route or action leads back to a path that nothing handles. Call `on` for that path, " +
    "or change the default.",
};

export const fail: Fail<typeof advice> = (code, detail) => {
  throw new WaysideError(code, detail, process.env.NODE_ENV !== "production" ? advice[code] : "");
};

import { PatternRoute } from "@wayside/preact";

/** Relative to a project. `issueRoute.under(projectRoute)` is the whole path. */
export const issueRoute = new PatternRoute("/issues/:number", { children: true, params: { number: Number } });

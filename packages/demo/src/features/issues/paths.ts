import { PatternRoute } from "@wayside/preact";
import { projectRoute } from "../projects/paths.ts";

/** Relative to a project. */
export const issueRoute = new PatternRoute("/issues/:number", { children: true, params: { number: Number } });

export const fullIssueRoute = issueRoute.under(projectRoute);

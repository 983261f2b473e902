import { PatternRoute } from "@wayside/preact";

export const projectRoute = new PatternRoute("/projects/:project", true);

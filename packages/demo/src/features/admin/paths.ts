import { PatternRoute } from "@wayside/preact";

export const adminRoute = new PatternRoute("/admin", true);

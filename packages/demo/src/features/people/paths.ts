import { PatternRoute } from "@wayside/preact";

export const profileRoute = new PatternRoute("/@:name");

import { StaticRoute } from "@wayside/preact";

export const handbookRoute = new StaticRoute("/handbook");

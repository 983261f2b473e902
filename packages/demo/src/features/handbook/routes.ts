import { lazy } from "@wayside/preact";
import { handbookRoute } from "./paths.ts";

export const handbookRoutes = [[handbookRoute, lazy(() => import("./handbook.tsx"))]];

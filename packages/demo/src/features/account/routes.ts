import { lazy } from "@wayside/preact";
import { signInRoute } from "./paths.ts";

export const accountRoutes = [[signInRoute, lazy(() => import("./sign-in.tsx"))]];

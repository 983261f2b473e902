import { lazy } from "preact-iso";

export const Team = lazy(() => import("./team.tsx"));

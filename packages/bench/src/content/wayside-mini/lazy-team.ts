import { lazy } from "@wayside/preact/mini";

export const Team = lazy(() => import("./team.tsx"));

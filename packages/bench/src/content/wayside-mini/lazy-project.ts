import { lazy } from "@wayside/preact/mini";

export const Project = lazy(() => import("./project.tsx"));

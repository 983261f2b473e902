import { lazy } from "preact-iso";

export const Project = lazy(() => import("./project.tsx"));

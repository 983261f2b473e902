import { lazy } from "preact-iso";

export const Issue = lazy(() => import("./issue.tsx"));

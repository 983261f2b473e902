import { lazy } from "@wayside/preact/mini";

export const Issue = lazy(() => import("./issue.tsx"));

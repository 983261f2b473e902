import { page } from "@wayside/preact";
import { isAdmin } from "../account/access.ts";
import { adminRoute } from "./paths.ts";

// The section's own routes are inside its chunk, which is not fetched until the guard says yes.
export const adminRoutes = [page(adminRoute, { guard: isAdmin, lazy: () => import("./admin-layout.tsx") })];

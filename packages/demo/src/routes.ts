import { accountRoutes } from "./features/account/routes.ts";
import { adminRoutes } from "./features/admin/routes.ts";
import { handbookRoutes } from "./features/handbook/routes.ts";
import { peopleRoutes } from "./features/people/routes.ts";
import { projectRoutes } from "./features/projects/routes.ts";

/** The top level. Each feature owns its entries, and whatever is below them. */
export const routes = [
  ...projectRoutes,
  ...handbookRoutes,
  ...accountRoutes,
  ...adminRoutes,
  ...peopleRoutes,
];

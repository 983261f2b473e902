import { page } from "@wayside/preact";
import { profileRoute } from "./paths.ts";

export const peopleRoutes = [
  page(profileRoute, {
    load: ({ context, params, signal }) => context.api.profile(params.name, signal),
    lazy: () => import("./profile-page.tsx"),
  }),
];

import { page, StaticRoute } from "@wayside/preact";
import { issueRoutes } from "../issues/routes.ts";
import { projectRoute } from "./paths.ts";
import { ProjectLayout } from "./project-layout.tsx";
import { ProjectList } from "./project-list.tsx";

export const projectRoutes = [
  page(new StaticRoute("/"), {
    load: ({ context, signal }) => context.api.projects(signal),
    component: ProjectList,
  }),
  page(projectRoute, {
    load: ({ context, params, signal }) => context.api.project(params.project, signal),
    component: ProjectLayout,
    // Declared here, so that a project and its issues load side by side.
    children: issueRoutes,
  }),
];

import { page, StaticRoute } from "@wayside/preact";
import type { Project } from "../../model.ts";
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
    meta: { crumb: ({ name }: Project) => name },
    keep: 300_000,
    pendingAfter: 1000,
    // Declared here, so that a project and its issues load side by side.
    children: issueRoutes,
  }),
];

import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  lazyRouteComponent,
  RouterProvider,
} from "@tanstack/react-router";
import { render, type VNode } from "preact";
import { fetchTitle } from "../api.ts";

const Home = (): VNode => (
  <main>
    <h1>Home</h1>
    <Link to="/teams/$team/projects/$project/issues/$issue" params={{ team: "1", project: "2", issue: "3" }}>
      Issue
    </Link>
  </main>
);

const root = createRootRoute();
const home = createRoute({ getParentRoute: () => root, path: "/", component: Home });

const team = createRoute({
  getParentRoute: () => root,
  path: "teams/$team",
  loader: ({ params, abortController }) => fetchTitle("teams", params.team, abortController.signal),
  component: lazyRouteComponent(() => import("./team.tsx")),
});

const project = createRoute({
  getParentRoute: () => team,
  path: "projects/$project",
  loader: ({ params, abortController }) => fetchTitle("projects", params.project, abortController.signal),
  component: lazyRouteComponent(() => import("./project.tsx")),
});

const issue = createRoute({
  getParentRoute: () => project,
  path: "issues/$issue",
  loader: ({ params, abortController }) => fetchTitle("issues", params.issue, abortController.signal),
  component: lazyRouteComponent(() => import("./issue.tsx")),
});

const router = createRouter({
  routeTree: root.addChildren([home, team.addChildren([project.addChildren([issue])])]),
  defaultPreload: "intent",
});

declare module "@tanstack/react-router" {
  interface Register {
    router: typeof router;
  }
}

render(<RouterProvider router={router} />, document.body);

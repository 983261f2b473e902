import {
  HistoryRouter,
  Link,
  PatternRoute,
  Preload,
  page,
  RouterView,
  type Routes,
  StaticRoute,
} from "@wayside/preact";
import { render, type VNode } from "preact";
import { fetchTitle } from "../api.ts";
import { ISSUE_URL } from "../model.ts";

const keep = 300_000;

const Home = (): VNode => (
  <main>
    <h1>Home</h1>
    <Link href={ISSUE_URL}>Issue</Link>
  </main>
);

const issue = page(new PatternRoute("/issues/:issue"), {
  load: ({ params, signal }) => fetchTitle("issues", params.issue, signal),
  lazy: () => import("./issue.tsx"),
  keep,
});

const project = page(new PatternRoute("/projects/:project", true), {
  load: ({ params, signal }) => fetchTitle("projects", params.project, signal),
  lazy: () => import("./project.tsx"),
  keep,
  children: [issue],
});

const team = page(new PatternRoute("/teams/:team", true), {
  load: ({ params, signal }) => fetchTitle("teams", params.team, signal),
  lazy: () => import("./team.tsx"),
  keep,
  children: [project],
});

const routes: Routes = [[new StaticRoute("/"), Home], team];

render(
  <HistoryRouter>
    <Preload />
    <RouterView routes={routes} />
  </HistoryRouter>,
  document.body,
);

import { HistoryRouter, Link, PatternRoute, RouterView, type Routes } from "@wayside/preact/mini";
import { render, type VNode } from "preact";
import { ISSUE_URL } from "../model.ts";
import { Issue } from "./lazy-issue.ts";
import { Project } from "./lazy-project.ts";
import { Team } from "./lazy-team.ts";
// In a chunk of its own, what the pages share would cost them a round trip that Vite's preloading saves.
import "../use-title.ts";

function preloadCode(): void {
  for (const page of [Team, Project, Issue]) void page.preload();
}

const Home = (): VNode => (
  <main>
    <h1>Home</h1>
    <Link href={ISSUE_URL} onMouseEnter={preloadCode}>
      Issue
    </Link>
  </main>
);

const routes: Routes = [
  [new PatternRoute("/"), Home],
  [new PatternRoute("/teams/:team", true), Team],
];

render(
  <HistoryRouter>
    <RouterView routes={routes} />
  </HistoryRouter>,
  document.body,
);

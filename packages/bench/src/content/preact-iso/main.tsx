import { render, type VNode } from "preact";
import { ErrorBoundary, LocationProvider, Route, Router } from "preact-iso";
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
    <a href={ISSUE_URL} onMouseEnter={preloadCode}>
      Issue
    </a>
  </main>
);

render(
  <LocationProvider>
    <ErrorBoundary>
      <Router>
        <Route path="/" component={Home} />
        <Route path="/teams/:team/*" component={Team} />
      </Router>
    </ErrorBoundary>
  </LocationProvider>,
  document.body,
);

import type { VNode } from "preact";
import { Route, Router } from "preact-iso";
import { useTitle } from "../use-title.ts";
import { Project } from "./lazy-project.ts";

export default function Team({ team = "" }: { team?: string }): VNode {
  return (
    <section>
      <h1>{useTitle("teams", team)}</h1>
      <a href="/">Home</a>
      <Router>{[<Route key="project" path="/projects/:project/*" component={Project} />]}</Router>
    </section>
  );
}

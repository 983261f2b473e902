import type { VNode } from "preact";
import { Route, Router } from "preact-iso";
import { useTitle } from "../use-title.ts";
import { Issue } from "./lazy-issue.ts";

export default function Project({ project = "" }: { project?: string }): VNode {
  return (
    <section>
      <h2>{useTitle("projects", project)}</h2>

      <Router>{[<Route key="issue" path="/issues/:issue" component={Issue} />]}</Router>
    </section>
  );
}

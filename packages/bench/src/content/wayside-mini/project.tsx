import { PatternRoute, RouterView, type Routes } from "@wayside/preact/mini";
import type { VNode } from "preact";
import { useTitle } from "../use-title.ts";
import { Issue } from "./lazy-issue.ts";

const routes: Routes = [[new PatternRoute("/issues/:issue"), Issue]];

export default function Project({ params }: { params: { project: string } }): VNode {
  return (
    <section>
      <h2>{useTitle("projects", params.project)}</h2>
      <RouterView routes={routes} />
    </section>
  );
}

import { Link, PatternRoute, RouterView, type Routes } from "@wayside/preact/mini";
import type { VNode } from "preact";
import { useTitle } from "../use-title.ts";
import { Project } from "./lazy-project.ts";

const routes: Routes = [[new PatternRoute("/projects/:project", true), Project]];

export default function Team({ params }: { params: { team: string } }): VNode {
  return (
    <section>
      <h1>{useTitle("teams", params.team)}</h1>
      <Link href="/">Home</Link>
      <RouterView routes={routes} />
    </section>
  );
}

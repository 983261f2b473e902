import { Link } from "@wayside/preact";
import type { VNode } from "preact";
import type { ProjectOverview } from "../../model.ts";
import { PageTitle } from "../../shell/page-title.tsx";
import { projectRoute } from "./paths.ts";

export function ProjectList({ data: projects }: { data: ProjectOverview[] }): VNode {
  return (
    <>
      <PageTitle>Projects</PageTitle>
      <p class="muted">A small issue tracker, routed by Wayside.</p>
      <ul class="cards">
        {projects.map(({ id, name, summary, unfinished }) => (
          <li key={id} class="card">
            <h2>
              <Link href={projectRoute.format({ project: id })}>{name}</Link>
            </h2>
            <p class="muted">{summary}</p>
            <span class="badge open">{unfinished} to do</span>
          </li>
        ))}
      </ul>
    </>
  );
}

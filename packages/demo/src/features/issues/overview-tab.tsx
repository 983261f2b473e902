import { Link, usePageData } from "@wayside/preact";
import type { VNode } from "preact";
import { profileRoute } from "../people/paths.ts";
import { loadIssue } from "./load-issue.ts";

export function OverviewTab(): VNode {
  const { description, priority, author, authorId } = usePageData(loadIssue);

  return (
    <section class="card stack">
      <h2>Overview</h2>
      <p class="description">{description}</p>
      <dl class="facts">
        <dt>Priority</dt>
        <dd>{priority}</dd>
        <dt>Reporter</dt>
        <dd>
          <Link href={profileRoute.format({ name: authorId })}>{author}</Link>
        </dd>
      </dl>
    </section>
  );
}

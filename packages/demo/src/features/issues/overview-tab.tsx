import type { VNode } from "preact";
import { useIssue } from "./issue-context.ts";

export function OverviewTab(): VNode {
  const { description, priority, author } = useIssue();

  return (
    <section class="card stack">
      <h2>Overview</h2>
      <p class="description">{description}</p>
      <dl class="facts">
        <dt>Priority</dt>
        <dd>{priority}</dd>
        <dt>Reporter</dt>
        <dd>{author}</dd>
      </dl>
    </section>
  );
}

import { usePageData } from "@wayside/preact";
import type { VNode } from "preact";
import { loadIssue } from "./load-issue.ts";

export function ActivityTab(): VNode {
  const { activity } = usePageData(loadIssue);

  return (
    <section class="card stack">
      <h2>Activity</h2>
      <ol class="timeline">
        {activity.map(({ id, author, text }) => (
          <li key={id}>
            <strong>{author}</strong> {text}
          </li>
        ))}
      </ol>
    </section>
  );
}

import type { VNode } from "preact";
import { useIssue } from "./issue-context.ts";

export function ActivityTab(): VNode {
  const { activity } = useIssue();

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

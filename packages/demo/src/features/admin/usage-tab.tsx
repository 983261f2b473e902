import type { VNode } from "preact";
import type { Usage } from "../../model.ts";

export function UsageTab({ data: usage }: { data: Usage }): VNode {
  return (
    <section class="card stack">
      <h2>Usage</h2>
      <dl class="facts">
        <dt>Issues</dt>
        <dd>{usage.issues}</dd>
        <dt>Signed-in sessions</dt>
        <dd>{usage.sessions}</dd>
      </dl>
    </section>
  );
}

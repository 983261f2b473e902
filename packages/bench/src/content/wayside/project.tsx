import { RouterView } from "@wayside/preact";
import type { VNode } from "preact";

export default function Project({ data }: { data: string }): VNode {
  return (
    <section>
      <h2>{data}</h2>

      <RouterView />
    </section>
  );
}

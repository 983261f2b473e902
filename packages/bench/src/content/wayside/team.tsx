import { Link, RouterView } from "@wayside/preact";
import type { VNode } from "preact";

export default function Team({ data }: { data: string }): VNode {
  return (
    <section>
      <h1>{data}</h1>
      <Link href="/">Home</Link>
      <RouterView />
    </section>
  );
}

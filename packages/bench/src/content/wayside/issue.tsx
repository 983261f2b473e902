import type { VNode } from "preact";

export default function Issue({ data }: { data: string }): VNode {
  return <h3>{data}</h3>;
}

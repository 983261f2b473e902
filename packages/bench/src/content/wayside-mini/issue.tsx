import type { VNode } from "preact";
import { useTitle } from "../use-title.ts";

export default function Issue({ params }: { params: { issue: string } }): VNode {
  return <h3>{useTitle("issues", params.issue)}</h3>;
}

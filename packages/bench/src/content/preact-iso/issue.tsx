import type { VNode } from "preact";
import { useTitle } from "../use-title.ts";

export default function Issue({ issue = "" }: { issue?: string }): VNode {
  return <h3>{useTitle("issues", issue)}</h3>;
}

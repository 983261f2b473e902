import { RouterView } from "@wayside/preact";
import type { VNode } from "preact";

export default function Private(): VNode {
  return <RouterView />;
}

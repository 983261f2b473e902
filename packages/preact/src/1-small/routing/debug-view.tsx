import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { routedContext } from "./contexts.js";

/** Prints the routed context at this point in the tree. */
export function DebugView(): VNode {
  const routed = useContext(routedContext);
  return (
    <code>
      {routed ? `path="${routed.path}" rest="${routed.rest}" params="${routed.rawParams}"` : "no context"}
    </code>
  );
}

import { entryBelow } from "@wayside/core/internal";
import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { routedContext, scopeContext } from "../1-small/routing/contexts.js";
import { refusePage } from "../1-small/routing/router-view.js";
import type { RouterViewProps } from "../1-small/routing/view-props.js";
import { RouterView } from "../3-pages/router-view.js";

/** The small view in passes, which take an outlet. It refuses a `page`, as it will in the browser. */
export function SmallView({ routes, fallback, pending, error }: RouterViewProps): VNode {
  const above = useContext(scopeContext)?.peek();
  const routed = useContext(routedContext);
  if (above) refusePage(entryBelow(above, routes, routed));
  return <RouterView {...{ routes, fallback, pending, error }} />;
}

import type { VNode } from "preact";
import { useEffect } from "preact/hooks";

/** The page's heading, which also names its tab and its history entry. */
export function PageTitle({ children: title }: { children: string }): VNode {
  useEffect(() => {
    document.title = `${title} · Trailhead`;
  }, [title]);

  return <h1>{title}</h1>;
}

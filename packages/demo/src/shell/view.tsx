import { signal } from "@preact/signals";
import { DebugView, RouterView, type RouterViewProps } from "@wayside/preact";
import type { VNode } from "preact";
import { Denied, Failed, Loading, NotFound } from "./status-pages.tsx";

/** Whether each view shows what it was handed. Only ever set in a browser. */
export const showsPaths = signal(false);

/** A RouterView with the app's status pages. With no `routes`, it shows its page's `children`. */
export function View({ routes }: Pick<RouterViewProps, "routes">): VNode {
  return (
    <>
      {showsPaths.value && (
        <p class="debug">
          <DebugView />
        </p>
      )}
      <RouterView routes={routes} fallback={NotFound} pending={Loading} error={Failed} denied={Denied} />
    </>
  );
}

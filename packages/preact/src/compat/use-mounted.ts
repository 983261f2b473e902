import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { routeClick } from "./clicks.js";
import { entries, hasWindow, type Mounted, mounted } from "./mounted.js";
import { retryRoute } from "./navigation.js";

type Description = Pick<Mounted, "router" | "history" | "handles">;

/** Takes a Router out of the mounted ones. An effect cannot say when: a Suspense cleans those up too. */
export function unmount(instance: object): void {
  const entry = entries.get(instance);
  if (entry?.onClick) window.removeEventListener("click", entry.onClick);
  mounted.value = mounted.peek().filter((other) => other !== entry);
}

/** Puts a Router among the mounted ones, and has it take clicks on plain links. */
export function useMounted(instance: object, description: Description): Mounted {
  const known = entries.get(instance);
  const entry: Mounted = Object.assign(known ?? { change: signal(undefined) }, description);
  entries.set(instance, entry);
  if (!known && hasWindow()) {
    // It joins while rendering, so that its first page can call `route`. A render to a string never
    // commits, and leaves again.
    mounted.value = [...mounted.peek(), entry];
    queueMicrotask(() => entry.onClick || unmount(instance));
  }

  useLayoutEffect(() => {
    if (!entry.onClick) {
      // A render that was suspended commits later.
      if (!mounted.peek().includes(entry)) mounted.value = [...mounted.peek(), entry];
      entry.onClick = (event): void => routeClick(event, entry.router);
      window.addEventListener("click", entry.onClick);
    }
    retryRoute();
  });
  return entry;
}

import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { routeClick } from "./clicks.js";
import { hasWindow, type Mounted, mounted } from "./mounted.js";

type Description = Pick<Mounted, "router" | "history" | "handles">;

function remove(entry: Mounted): void {
  mounted.value = mounted.peek().filter((other) => other !== entry);
}

/** Puts a Router among the mounted ones, and has it take clicks on plain links. */
export function useMounted(description: Description): Mounted {
  const own = useMemo(() => {
    const state = { entry: { ...description, change: signal(undefined) } as Mounted, isCommitted: false };
    if (hasWindow()) {
      // It joins while rendering, so that its first page can call `route`. A render to a string never
      // commits, and leaves again.
      mounted.value = [...mounted.peek(), state.entry];
      queueMicrotask(() => state.isCommitted || remove(state.entry));
    }
    return state;
  }, [description.router]);
  const entry = Object.assign(own.entry, description);

  useLayoutEffect(() => {
    own.isCommitted = true;
    // A render that was suspended commits later.
    if (!mounted.peek().includes(entry)) mounted.value = [...mounted.peek(), entry];
    const onClick = (event: MouseEvent): void => routeClick(event, entry.router);
    window.addEventListener("click", onClick);
    return () => {
      window.removeEventListener("click", onClick);
      remove(entry);
    };
  }, [entry]);
  return entry;
}

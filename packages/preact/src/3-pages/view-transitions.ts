import { isSameEntry, type Match } from "@wayside/core/internal";
import { useLayoutEffect } from "preact/hooks";
import { useScope } from "../1-small/hooks/use-scope.js";

/** Whether showing `next` changes this view's page, rather than only its query or a view inside it. */
function isPageChange(shown: Match, next: Match): boolean {
  return (
    shown.location?.path !== next.location?.path &&
    (!isSameEntry(shown.entry, next.entry) || shown.routed.path !== next.routed.path)
  );
}

function createGate(): (shown: Match, next: Match) => boolean {
  /** The matches that are ready, while the browser captures the old page. */
  let waiting: Set<Match> | undefined;
  /** The locations whose transition has begun. Their other swaps get none of their own. */
  const released = new WeakSet<object>();
  /** Whether the browser is waiting for the new page. If that redirects, its target joins the transition. */
  let isSwapping = false;

  return (shown, next) => {
    if (released.has(next.location as object) || !isPageChange(shown, next)) return false;
    if (isSwapping || (next.location as { isAnimated?: boolean } | undefined)?.isAnimated) return false;
    if (!document.startViewTransition || matchMedia("(prefers-reduced-motion: reduce)").matches) return false;

    const isFirst = !waiting;
    const matches = waiting ?? new Set();
    waiting = matches.add(next);
    if (isFirst) {
      const transition = document.startViewTransition(async () => {
        // The swap must not start inside the render that asked for it.
        await undefined;
        waiting = undefined;
        isSwapping = true;
        for (const match of matches) {
          released.add(match.location as object);
          match.wake();
        }
        // The browser captures the new page when this ends, so let Preact render first.
        await new Promise((resolve) => setTimeout(resolve));
        isSwapping = false;
      });
      // A transition that is skipped, as in a hidden tab, still swaps the page.
      transition?.ready?.catch(() => {});
    }
    return true;
  };
}

/** Wraps each swap of pages in a view transition, unless the user has asked for reduced motion. */
export function ViewTransitions(): null {
  if (process.env.NODE_ENV !== "production") useScope("ViewTransitions");
  const { host } = useScope().peek();
  useLayoutEffect(() => {
    host.delaySwap = createGate();
    return () => {
      host.delaySwap = undefined;
    };
  }, [host]);
  return null;
}

import type { RouterLocation } from "@wayside/core";
import { deepEqual, type Match } from "@wayside/core/internal";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useScope, useScoped } from "../hooks/use-scope.js";
import { useRerender } from "../routing/use-rerender.js";

let isWriting = false;

/** For a location that a page may still be showing, the one that a write to the query has led on to. */
const overwritten = /* @__PURE__ */ new WeakMap<RouterLocation, RouterLocation>();

function lastWriteSince(location: RouterLocation | undefined): RouterLocation | undefined {
  const next = location && overwritten.get(location);
  return next && (lastWriteSince(next) ?? next);
}

/** Marks the push that `navigate` makes as a write to the query, which a replace always is. */
export function asWrite(navigate: () => void): void {
  isWriting = true;
  try {
    navigate();
  } finally {
    isWriting = false;
  }
}

/**
 * Something about the query of the page around the component. A page sees a new location only once its
 * guards and loaders are done, but a controlled field cannot wait, so a write to its query shows at once.
 */
export function useQuery<Value>(user: string, select: (params: URLSearchParams) => Value): Value {
  const scope = useScope(user);
  const rerender = useRerender();
  const hasChanged = useRef((): boolean => false);

  function read({ location, routed }: Match): Value {
    const written = lastWriteSince(location);
    return select(written && written.path === location?.path ? written.searchParams : routed.params);
  }
  const value = useScoped(user, read, deepEqual);
  hasChanged.current = () => !deepEqual(value, read(scope.peek()));

  useLayoutEffect(() => {
    const { router } = scope.peek().host;
    return router?.onNavigate((to, from) => {
      if (!isWriting && to.kind !== "replace") return;
      const { location } = scope.peek();
      overwritten.set(from, to);
      // A page may be as far on as the router, and that further on than its listeners.
      if (location && location !== to && to === router.location.peek()) overwritten.set(location, to);
      if (hasChanged.current()) rerender();
    });
  }, [scope]);
  return value;
}

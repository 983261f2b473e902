import { deepEqual, type Match, type RouterLocation } from "@wayside/core/internal/small";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useScope, useScoped } from "../hooks/use-scope.js";
import { useRerender } from "../routing/use-rerender.js";

let isWriting = false;

/** For each location in a run of writes to the query, the last of them. A page may still be showing any. */
const runs = /* @__PURE__ */ new WeakMap<RouterLocation, { last?: RouterLocation }>();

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
    const written = location && runs.get(location)?.last;
    return select(written && written.path === location?.path ? written.searchParams : routed.params);
  }
  const value = useScoped(user, read, deepEqual);
  hasChanged.current = () => !deepEqual(value, read(scope.peek()));

  useLayoutEffect(() => {
    const { router } = scope.peek().host;
    return router?.onNavigate((to, from) => {
      if (!isWriting && to.kind !== "replace") return;
      const run = Object.assign(runs.get(from) ?? {}, { last: to });
      runs.set(from, run).set(to, run);
      // The router may be further on than its listeners, and the page with it.
      const { location } = scope.peek();
      if (location && to === router.location.peek()) runs.set(location, run);
      if (hasChanged.current()) rerender();
    });
  }, [scope]);
  return value;
}

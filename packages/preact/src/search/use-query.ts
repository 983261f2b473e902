import type { RouterLocation } from "@wayside/core";
import { deepEqual, type Match } from "@wayside/core/internal";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { useScope, useScoped } from "../hooks/use-scope.js";
import { useRerender } from "../routing/use-rerender.js";

let isWriting = false;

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
  const state = useMemo((): { written?: RouterLocation; over?: Match; hasChanged?(): boolean } => ({}), []);

  function read(match: Match): Value {
    const { written, over } = state;
    // The write stands until the page catches up with it, or with a navigation that came after it.
    const isAhead =
      written?.path === match.location?.path &&
      (match.location === over?.location || match.location !== match.host.router?.location.peek());
    return select(isAhead && written ? written.searchParams : match.routed.params);
  }
  const value = useScoped(user, read, deepEqual);
  state.hasChanged = () => !deepEqual(value, read(scope.peek()));

  useLayoutEffect(
    () =>
      scope.peek().host.router?.onNavigate((to) => {
        if (!isWriting && to.kind !== "replace") return;
        state.written = to;
        state.over = scope.peek();
        if (state.hasChanged?.()) rerender();
      }),
    [scope],
  );
  return value;
}

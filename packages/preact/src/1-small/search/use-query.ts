import {
  changeSearch,
  deepEqual,
  type Match,
  type NavigateOptions,
  type RouterLocation,
} from "@wayside/core/internal/small";
import { useCallback, useLayoutEffect, useRef } from "preact/hooks";
import { useRouter } from "../hooks/use-router.js";
import { isOutgoing, locationAt, useScope, useScoped } from "../hooks/use-scope.js";
import { useRerender } from "../routing/use-rerender.js";

/** Options for a query update. */
export interface SearchOptions extends NavigateOptions {
  /** Add a history entry instead of replacing the current one. */
  push?: boolean;
}

/** A stable function that changes some query keys and keeps the rest of the URL. */
type Update = (change: unknown, options?: SearchOptions) => void;

/** Set while a push is a write to the query, which a replace always is. */
let isWriting = false;

/** For each location in a run of writes to the query, the last of them. A page may still be showing any. */
const runs = /* @__PURE__ */ new WeakMap<RouterLocation, { last?: RouterLocation }>();

/**
 * The query of the page around the component as state: the one `key`, or else an object of keys. A page sees a
 * new location only once its guards and loaders are done, but a controlled field cannot wait, so a write to its
 * query shows at once.
 */
export function useQuery<Value>(select: (params: URLSearchParams) => Value, key?: string): [Value, Update] {
  const scope = useScope();
  const router = useRouter();
  const rerender = useRerender();
  const own = useRef<{ isGone?: boolean; hasChanged?(): boolean }>({}).current;

  function read(match: Match): Value {
    const written = match.location && runs.get(match.location)?.last;
    return select(
      written && written.path === match.location?.path ? written.searchParams : match.routed.params,
    );
  }
  const value = useScoped(read, deepEqual);
  own.hasChanged = () => !deepEqual(value, read(scope.peek()));

  useLayoutEffect(() => {
    // A Suspense cleans up the effects of what it hides, and runs them again when it shows it.
    own.isGone = false;
    const stopListening = router.onNavigate((to, from) => {
      if (!isWriting && to.kind !== "replace") return;
      const run = Object.assign(runs.get(from) ?? {}, { last: to });
      runs.set(from, run).set(to, run);
      // The router may be further on than its listeners, and the page with it.
      const { location } = scope.peek();
      if (location && to === router.location.peek()) runs.set(location, run);
      if (own.hasChanged?.()) rerender();
    });
    return () => {
      own.isGone = true;
      stopListening();
    };
  }, [router, scope]);

  const update: Update = (change, options = {}) => {
    // The router's location is ahead of the page's, which is what lets updates in one tick compose.
    const here = router.location.peek();
    // A late update from an outgoing page is not meant for the next one.
    if ((own.isGone && here.path !== locationAt(scope.peek()).path) || isOutgoing(scope, router)) return;

    const next = typeof change === "function" ? change(select(here.searchParams)) : change;
    const changed = changeSearch(here.search, key === undefined ? next : { [key]: next });
    if (changed === changeSearch(here.search, {}) && !("state" in options)) return;
    if (!options.push)
      return router.replace(here.path + changed + here.hash, { state: here.state, ...options });
    isWriting = true;
    try {
      router.push(here.path + changed + here.hash, options);
    } finally {
      isWriting = false;
    }
  };
  return [value, useCallback(update, [router, scope, key])];
}

import type { NavigateOptions } from "@wayside/core/internal/small";
import { useCallback, useLayoutEffect, useRef } from "preact/hooks";
import { useRouter } from "../hooks/use-router.js";
import { isOutgoing, locationAt, useScope } from "../hooks/use-scope.js";
import { changeSearch } from "./format-search.js";
import { asWrite } from "./use-query.js";

/** Options for a query update. */
export interface SearchOptions extends NavigateOptions {
  /** Add a history entry instead of replacing the current one. */
  push?: boolean;
}

type Writer = (change: (current: URLSearchParams) => object, options?: SearchOptions) => void;

/** A stable function that changes some query keys and keeps the rest of the URL. */
export function useSearchWriter(user: string): Writer {
  const scope = useScope(user);
  const router = useRouter();

  const isGone = useRef(false);
  useLayoutEffect(() => {
    // A Suspense cleans up the effects of what it hides, and runs them again when it shows it.
    isGone.current = false;
    return () => {
      isGone.current = true;
    };
  }, []);

  return useCallback<Writer>(
    (change, options = {}) => {
      // The router's location is ahead of the page's, which is what lets updates in one tick compose.
      const { path, search, searchParams, hash, state } = router.location.peek();
      // A late update from an outgoing page is not meant for the next one.
      const hasLeft = isGone.current && path !== locationAt(scope.peek()).path;
      if (hasLeft || isOutgoing(scope, router)) return;

      const changed = changeSearch(search, change(searchParams));
      if (changed === changeSearch(search, {}) && !("state" in options)) return;
      if (options.push) asWrite(() => router.push(path + changed + hash, options));
      else router.replace(path + changed + hash, { state, ...options });
    },
    [router, scope],
  );
}

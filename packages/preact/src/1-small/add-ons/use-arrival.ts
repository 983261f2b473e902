import { type RouterLocation, redirectSource } from "@wayside/core/internal/small";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useReadable } from "../hooks/use-pending.js";
import { useRouter } from "../hooks/use-router.js";

const trips = /* @__PURE__ */ new WeakMap<RouterLocation, RouterLocation>();

/**
 * A location as the end of the trip that led there. One that replaced another on the way, by a redirect or
 * as a page tidied its query, has the `kind` of the first, and its `scroll` and `focus` unless it has its own.
 */
export function tripTo(location: RouterLocation): RouterLocation {
  return trips.get(location) ?? location;
}

/**
 * Calls `arrive` when a location's pages are all in the document, before they are painted. `from` is
 * where the app last came to rest, so the steps of a redirect are skipped. After a load with no
 * navigation, such as a retry, it is `to` again.
 */
export function useArrival(arrive: (to: RouterLocation, from: RouterLocation | undefined) => void): void {
  const router = useRouter();
  const arrived = useRef<RouterLocation | undefined>(undefined);
  const hasWaited = useRef(false);
  const to = useReadable(router.location);
  const isPending = useReadable(router.pending);
  hasWaited.current ||= isPending;

  useLayoutEffect(
    () =>
      router.onNavigate((next, last) => {
        const isStep = next.kind === "replace" && (next.path === last.path || redirectSource());
        if (!isStep || last === arrived.current || trips.has(next)) return;
        const trip = tripTo(last);
        trips.set(next, {
          ...next,
          kind: trip.kind,
          scroll: next.scroll ?? trip.scroll,
          focus: next.focus ?? trip.focus,
        });
      }),
    [router],
  );

  useLayoutEffect(() => {
    let isLatest = !isPending;
    // Views further down render after this effect, and may yet start to wait or redirect.
    queueMicrotask(() => {
      const from = arrived.current;
      if (!isLatest || router.pending.peek() || router.location.peek() !== to) return;
      if (to === from && !hasWaited.current) return;
      arrived.current = to;
      hasWaited.current = false;
      arrive(tripTo(to), from && tripTo(from));
    });
    return () => {
      isLatest = false;
    };
  });
}

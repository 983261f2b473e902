import type { Router } from "@wayside/core";

const ATTRIBUTE = "data-pending";

/** Navigates by `go`, and marks `anchor` until that page is shown or another navigation overtakes it. */
export function markPending(anchor: Element, router: Router, go: () => void): void {
  const from = router.location.peek();
  go();
  const to = router.location.peek();
  // A blocker has refused.
  if (to === from) return;

  anchor.setAttribute(ATTRIBUTE, "");
  let hasWaited = false;
  const stops = [
    router.onNavigate(end),
    // `settled` alone would also wait for whatever is loading in the background.
    router.pending.subscribe((isPending) => {
      if (hasWaited && !isPending) end();
      hasWaited ||= isPending;
    }),
  ];
  void router.settled().then(end);

  function end(): void {
    // By now a second click may have marked it again.
    if (stops.length) anchor.removeAttribute(ATTRIBUTE);
    for (const stop of stops.splice(0)) stop();
  }
}

import type { SmallRouter } from "@wayside/core/internal/small";

const ATTRIBUTE = "data-pending";

/** Navigates to `url` by `go`, and marks `anchor` until that page is shown or another navigation overtakes it. */
export function markPending(anchor: Element, router: SmallRouter, url: string, go: () => void): void {
  const from = router.location.peek();
  go();
  if (router.location.peek() !== from) {
    mark(anchor, router);
    return;
  }
  // A blocker has refused, but may yet let it go on.
  const stop = router.onNavigate((to) => {
    stop();
    if (to.url === url) mark(anchor, router);
  });
}

function mark(anchor: Element, router: SmallRouter): void {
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

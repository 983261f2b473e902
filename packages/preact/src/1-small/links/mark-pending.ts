import type { SmallRouter } from "@wayside/core/internal/small";

const ATTRIBUTE = "data-pending";

/** Marks `anchor` from the next navigation, if that is to `url`, until its page is shown or another overtakes it. */
export function markPending(anchor: Element, router: SmallRouter, url: string): void {
  // It need not come at once: a blocker may refuse, and then let it go on.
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

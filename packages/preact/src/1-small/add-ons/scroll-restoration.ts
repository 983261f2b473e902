import {
  type Host,
  linkAddress,
  type Match,
  type RouterLocation,
  type SmallRouter,
} from "@wayside/core/internal/small";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { useRouter } from "../hooks/use-router.js";
import { useScope } from "../hooks/use-scope.js";
import { listen } from "./listen.js";
import { loadPositions, type Positions, remember, storePositions } from "./scroll-store.js";
import {
  applyPositions,
  isScrolled,
  keepTrying,
  readPositions,
  scrollToFragment,
  unlessMoved,
} from "./scrolling.js";
import { tripTo, useArrival } from "./use-arrival.js";

type Scroller = [
  /** Takes scrolling over from the browser, and gives a function that hands it back. */
  start: () => () => void,
  arrive: (to: RouterLocation, from: RouterLocation | undefined) => void,
];

function createScroller(router: SmallRouter, host: Host): Scroller {
  let saved = new Map<string, Positions>();
  /** The entry whose page is on screen, or `undefined` from when it is left until the next arrives. */
  let shownKey: string | undefined;
  let clickedHash: string | undefined;
  /** Whether the last navigation came from a click on a link with a fragment. */
  let wasClicked = false;
  let trying: AbortController | undefined;
  let shownPath: string | undefined;
  /** Where things were before a swap that is being watched. */
  let beforeSwap: Positions | undefined;
  /** The path of the page that scrolled by itself as it arrived. */
  let selfScrolled: string | undefined;

  function save(): void {
    // A position that is still being restored is truer than the one reached so far.
    if (shownKey && (!trying || trying.signal.aborted || !saved.has(shownKey))) {
      remember(saved, shownKey, readPositions());
    }
  }

  /** WebKit jumps to a fragment before it reports the navigation, so the position is taken at the click. */
  function noteClick(event: Event): void {
    clickedHash = linkAddress(event.composedPath())?.hash;
    if (clickedHash) save();
  }

  function leave(to: RouterLocation, from: RouterLocation): void {
    if (!clickedHash || clickedHash !== to.hash) save();
    wasClicked = !!clickedHash;
    clickedHash = undefined;
    // What other code has written into the history comes as a traversal, to an entry with no position.
    const isWritten = to.kind === "traverse" && to.hash === from.hash && !saved.has(to.key);
    const isSamePage = (to.kind === "replace" || isWritten) && to.path === from.path;
    const positions = saved.get(from.key);
    if (to.kind === "replace") saved.delete(from.key);
    // A page that tidies its own query is still the page that is being restored.
    if (isSamePage && positions) remember(saved, to.key, positions);
    else trying?.abort();
    shownKey = undefined;
  }

  /**
   * Lets a new page mount at the top, unseen. Any scrolling is then its own, which could not otherwise be
   * told from the browser's adjusting to a page of another height.
   */
  function watchSwap(match: Match): void {
    const to = match.location && tripTo(match.location);
    const isNewPage = shownPath && to && to.path !== shownPath && to.scroll !== false && !saved.has(to.key);
    if (!isNewPage || beforeSwap || selfScrolled === to.path) return;
    beforeSwap = readPositions();
    applyPositions([]);
    queueMicrotask(endSwap);
  }

  function endSwap(): void {
    if (!beforeSwap) return;
    if (isScrolled()) selfScrolled = router.location.peek().path;
    // Another view may still be waiting.
    else if (router.pending.peek()) applyPositions(beforeSwap);
    beforeSwap = undefined;
  }

  function start(): () => void {
    const running = new AbortController();
    const takeOver = (): void => {
      history.scrollRestoration = "manual";
    };
    const handBack = (): void => {
      save();
      storePositions(saved);
      history.scrollRestoration = "auto";
    };
    saved = loadPositions();
    takeOver();
    listen(window, ["click"], noteClick, running.signal);
    listen(window, ["pageshow"], takeOver, running.signal);
    listen(window, ["pagehide"], handBack, running.signal);
    const stopListening = router.onNavigate(leave);
    host.beforeSwap = watchSwap;

    return () => {
      handBack();
      stopListening();
      host.beforeSwap = undefined;
      running.abort();
      trying?.abort();
    };
  }

  function arrive(to: RouterLocation, from: RouterLocation | undefined): void {
    endSwap();
    const hasScrolled = selfScrolled === to.path;
    shownKey = to.key;
    shownPath = to.path;
    selfScrolled = undefined;
    if (
      to === from ||
      to.scroll === false ||
      hasScrolled ||
      (to.kind === "replace" && to.url === from?.url && to.state !== undefined && !to.scroll && !wasClicked)
    )
      return;

    const isNewPage = !!from && to.path !== from.path;
    const isReturn = !from || isNewPage || to.kind === "traverse";
    const positions = isReturn && !to.scroll && saved.get(to.key);

    if (positions) {
      trying?.abort();
      const wanted = from ? positions : unlessMoved(positions);
      trying = keepTrying(() => applyPositions(wanted));
      return;
    }
    // Before the script arrived, the browser may have gone to the fragment and the user on from there.
    if (!from && (isScrolled() || document.querySelector(":target"))) return;
    // A link to the page itself, or to its fragment, goes there again. One that changes the query stays put.
    const isSameQuery = to.search === from?.search;
    if (isNewPage || to.scroll || (isSameQuery && to.kind === "push" && !to.hash && from.hash))
      applyPositions([]);
    if (to.hash && (isNewPage || to.scroll || isSameQuery || to.hash !== from?.hash)) {
      trying?.abort();
      trying = keepTrying(() => scrollToFragment(to.hash));
    }
  }

  return [start, arrive];
}

/**
 * Scrolls to the top of a new page or to its fragment, and back to where the user was on Back, Forward
 * and reload. A scroll container joins in with `data-scroll-restoration="name"`.
 */
export function ScrollRestoration(): null {
  const router = useRouter();
  const { host } = useScope().peek();
  const [start, arrive] = useMemo(() => createScroller(router, host), [router, host]);
  useLayoutEffect(start, [start]);
  useArrival(arrive);
  return null;
}

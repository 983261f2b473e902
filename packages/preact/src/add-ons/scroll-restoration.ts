import type { Router, RouterLocation } from "@wayside/core";
import { linkAddress } from "@wayside/core/internal";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { useRouter } from "../hooks/use-router.js";
import { listen } from "./listen.js";
import { loadPositions, type Positions, remember, storePositions } from "./scroll-store.js";
import { applyPositions, fragmentTarget, keepTrying, readPositions } from "./scrolling.js";
import { useArrival } from "./use-arrival.js";

interface Scroller {
  /** Takes scrolling over from the browser, and gives a function that hands it back. */
  start(): () => void;
  arrive(to: RouterLocation, from: RouterLocation | undefined): void;
}

function createScroller(router: Router): Scroller {
  let saved = new Map<string, Positions>();
  /** The entry whose page is on screen, or `undefined` from when it is left until the next arrives. */
  let shownKey: string | undefined;
  let clickedHash: string | undefined;
  let trying: AbortController | undefined;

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
    clickedHash = undefined;
    const isSamePage = to.kind === "replace" && to.path === from.path;
    const positions = saved.get(from.key);
    if (to.kind === "replace") saved.delete(from.key);
    // A page that tidies its own query is still the page that is being restored.
    if (isSamePage && positions) remember(saved, to.key, positions);
    else trying?.abort();
    shownKey = undefined;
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

    return () => {
      handBack();
      stopListening();
      running.abort();
      trying?.abort();
    };
  }

  function arrive(to: RouterLocation, from: RouterLocation | undefined): void {
    shownKey = to.key;
    if (to === from || to.scroll === false) return;

    const isNewPage = !!from && to.path !== from.path;
    const isReturn = !from || isNewPage || to.kind === "traverse";
    const positions = isReturn && !to.scroll && saved.get(to.key);
    const isNewFragment = to.hash && (isNewPage || to.hash !== from?.hash || to.search === from.search);

    if (positions) {
      trying?.abort();
      trying = keepTrying(() => applyPositions(positions));
      return;
    }
    const dropsFragment = to.kind === "push" && !to.hash && to.search === from?.search;
    if (isNewPage || dropsFragment || to.scroll) applyPositions([]);
    if (isNewFragment || (to.scroll && to.hash)) {
      trying?.abort();
      trying = keepTrying(() => {
        const target = fragmentTarget(to.hash);
        target?.scrollIntoView();
        return !!target;
      });
    }
  }

  return { start, arrive };
}

/**
 * Scrolls to the top of a new page or to its fragment, and back to where the user was on Back, Forward
 * and reload. A scroll container joins in with `data-scroll-restoration="name"`.
 */
export function ScrollRestoration(): null {
  const router = useRouter();
  const scroller = useMemo(() => createScroller(router), [router]);
  useLayoutEffect(scroller.start, [scroller]);
  useArrival(scroller.arrive);
  return null;
}

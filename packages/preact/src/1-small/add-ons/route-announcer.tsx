import type { RouterLocation } from "@wayside/core/internal/small";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useRouter } from "../hooks/use-router.js";
import { type ChangedPart, changedPart, findIn, headingIn, startsOf } from "./changed-part.js";
import { contains, focusAsJump, isInTextField, tryFocus } from "./focus.js";
import { findFragment, reveal } from "./fragments.js";
import { spokenText } from "./perceivable.js";
import { useArrival } from "./use-arrival.js";

const VISUALLY_HIDDEN =
  "position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/** Views add no element of their own, so the way to find the page that changed is to watch it change. */
function createRecorder(): [start: () => void, stop: () => Node[]] {
  let observer: MutationObserver | undefined;
  const nodes: Node[] = [];
  const note = (records: MutationRecord[]): void => {
    for (const record of records) {
      for (const node of record.type === "childList" ? record.addedNodes : [record.target]) nodes.push(node);
    }
  };

  function start(): void {
    observer ??= new MutationObserver(note);
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  }
  function stop(): Node[] {
    note(observer?.takeRecords() ?? []);
    observer?.disconnect();
    return nodes.splice(0);
  }
  return [start, stop];
}

/** The element that a fragment names, once nothing hides it. */
function fragmentElement(hash: string): HTMLElement[] {
  const target = findFragment(hash);
  if (typeof target !== "object") return [];
  reveal(target);
  return [target];
}

/** Moves focus into the part, and tells whether anything there took it. */
function moveFocus(part: ChangedPart, hash: string): boolean {
  // Browsers honour `autofocus` only once for each document.
  return [...findIn(part.roots, "[autofocus]"), ...fragmentElement(hash), ...startsOf(part)].some(tryFocus);
}

/** Whether the app itself went to another fragment of the page. The browser's own jump moves focus by itself. */
function isJump(to: RouterLocation, from: RouterLocation): boolean {
  const isNew = to.kind === "push" || (to.kind === "replace" && to.hash !== from.hash);
  return isNew && to.scroll !== false && (to.hash !== from.hash || to.search === from.search);
}

/**
 * After a change of page, says its heading (else the title) to screen readers and moves focus into the
 * part that changed.
 */
export function RouteAnnouncer(): VNode {
  const router = useRouter();
  const region = useRef<HTMLDivElement>(null);
  const focusedBefore = useRef<Element | null>(null);
  const [record, takeNodes] = useMemo(createRecorder, []);

  useLayoutEffect(() => {
    // A strict Content-Security-Policy would refuse this as an attribute in a server's HTML.
    if (region.current) region.current.style.cssText = VISUALLY_HIDDEN;
    function startRecording(): void {
      // By the time that a Redirect navigates, the page that had focus has gone.
      if (document.activeElement !== document.body || !focusedBefore.current)
        focusedBefore.current = document.activeElement;
      record();
    }
    const stopListening = router.onNavigate((to, from) => {
      if (to.path === from.path) return;
      // Saying the same words again is then a change too.
      region.current?.replaceChildren();
      startRecording();
    });
    const stopWatching = router.pending.subscribe((isPending) => {
      if (isPending && !focusedBefore.current) startRecording();
    });
    return () => {
      stopListening();
      stopWatching();
      takeNodes();
    };
  }, [router]);

  useArrival((to, from) => {
    const nodes = takeNodes();
    const before = focusedBefore.current;
    focusedBefore.current = null;
    if (!from) return;
    const hasLostFocus = before?.isConnected === false;
    const mayFocus =
      // A field that writes what is typed into the address must keep its focus.
      !(to.kind === "replace" && isInTextField()) &&
      // A redirect keeps `focus: false`, unless it has led away from what had focus.
      (to.focus !== false || to === from || (hasLostFocus && router.location.peek().focus === undefined));
    // With no navigation, the page has changed if it took the focused element away, as a retry does.
    if (to === from ? !hasLostFocus : to.path === from.path) {
      if (mayFocus && to !== from && isJump(to, from)) fragmentElement(to.hash).forEach(focusAsJump);
      return;
    }

    const part = changedPart(nodes);
    const heading = part.heading ?? headingIn([document.body], ["main h1"]);
    if (!part.roots.length && heading) part.roots.push(heading);
    const afterEffects = (callback: () => void): void =>
      void requestAnimationFrame(() =>
        setTimeout(() => router.location.peek().path === to.path && callback()),
      );

    const hasPlacedFocus = document.activeElement !== before && document.activeElement !== document.body;
    // Behind a modal menu nothing takes focus, until an effect has closed that.
    if (mayFocus && !hasPlacedFocus && !moveFocus(part, to.hash)) {
      afterEffects(
        () => part.roots.some((root) => contains(root, document.activeElement)) || moveFocus(part, to.hash),
      );
    }

    const say = (): void =>
      region.current?.replaceChildren(
        heading ? spokenText(heading).replace(/\s+/g, " ").trim() : document.title,
      );
    // A page may set its title in an effect.
    if (heading) say();
    else afterEffects(say);
  });

  return <div ref={region} aria-live="assertive" aria-atomic="true" />;
}

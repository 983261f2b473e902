import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useRouter } from "../hooks/use-router.js";
import { type ChangedPart, changedPart, findIn, startOf } from "./changed-part.js";
import { fragmentTarget } from "./scrolling.js";
import { useArrival } from "./use-arrival.js";

const VISUALLY_HIDDEN =
  "position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/** Views add no element of their own, so the way to find the page that changed is to watch it change. */
function createRecorder(): { start(): void; stop(): Set<Node> } {
  let observer: MutationObserver | undefined;
  let nodes = new Set<Node>();
  const note = (records: MutationRecord[]): void => {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === "childList" ? addedNodes : [target]) nodes.add(node);
    }
  };

  return {
    start(): void {
      observer ??= new MutationObserver(note);
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    },
    stop(): Set<Node> {
      note(observer?.takeRecords() ?? []);
      observer?.disconnect();
      const recorded = nodes;
      nodes = new Set();
      return recorded;
    },
  };
}

function moveFocus(part: ChangedPart, hash: string, before: Element | null): void {
  const { activeElement } = document;
  // The page has placed focus itself.
  if (activeElement !== before && activeElement !== document.body) return;

  // Browsers honour `autofocus` only once for each document.
  const target = findIn(part.roots, "[autofocus]") ?? fragmentTarget(hash) ?? startOf(part);
  if (!target) return;
  if (target.tabIndex < 0 && !target.hasAttribute("tabindex")) {
    target.tabIndex = -1;
    target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
  }
  target.focus({ preventScroll: true });
}

/**
 * After a change of page, says its heading (else the title) to screen readers and moves focus into the
 * part that changed.
 */
export function RouteAnnouncer(): VNode {
  const router = useRouter();
  const region = useRef<HTMLDivElement>(null);
  const focusedBefore = useRef<Element | null>(null);
  const recorder = useMemo(createRecorder, []);

  useLayoutEffect(() => {
    // A strict Content-Security-Policy would refuse this as an attribute in a server's HTML.
    if (region.current) region.current.style.cssText = VISUALLY_HIDDEN;
    function startRecording(): void {
      focusedBefore.current = document.activeElement;
      recorder.start();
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
      recorder.stop();
    };
  }, [router]);

  useArrival((to, from) => {
    const nodes = recorder.stop();
    const before = focusedBefore.current;
    focusedBefore.current = null;
    // With no navigation, the page has changed if it took the focused element away, as a retry does.
    const isNewPage = to === from ? before?.isConnected === false : to.path !== from?.path;
    if (!from || !isNewPage) return;

    const part = changedPart(nodes);
    const heading = part.heading ?? document.querySelector<HTMLElement>("main h1") ?? undefined;
    if (!part.roots.length && heading) part.roots.push(heading);
    // A field that writes what is typed into the path must keep its focus.
    const isTyping = to.kind === "replace" && document.activeElement?.matches("input,textarea");
    if (!isTyping) moveFocus(part, to.hash, before);
    region.current?.replaceChildren(heading?.textContent?.trim() || document.title);
  });

  return <div ref={region} aria-live="assertive" aria-atomic="true" />;
}

import { preload, type Router } from "@wayside/core";
import { isJump, isMatch, linkAddress } from "@wayside/core/internal";
import { useLayoutEffect } from "preact/hooks";
import { listen } from "../1-small/add-ons/listen.js";
import { useRouter } from "../2-reactive/use-router.js";

const WHEN_VISIBLE = 'a[data-preload="visible"]';

/** A pointer that only crosses a link is gone within this many milliseconds. */
const HOVER_DELAY = 50;

/** The app's URL for an address. A memory router writes its links against the document's base. */
function urlFor(router: Router, address: URL): string | undefined {
  const root = Object.assign(document.createElement("a"), { href: router.href("/") }).href;
  return router.resolve(address) ?? router.resolve(address.href.replace(root, "/"));
}

function warmLink(router: Router, nodes: EventTarget[]): void {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  if (connection?.saveData || nodes.some((node) => isMatch(node, '[data-preload="false"]'))) return;

  const address = linkAddress(nodes);
  const url = address && urlFor(router, address);
  // Another fragment of this page has nothing to load.
  if (url && !isJump(`${url}#`, router.location.peek().url)) void preload(router, url);
}

/** Warms the link that the user turns to by a `start` event, again if its `href` changes, until an `end`. */
function watchIntent(router: Router, signal: AbortSignal, start: string, end: string, delay?: number): void {
  let nodes: EventTarget[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const changes = new MutationObserver(warm);

  function warm(): void {
    clearTimeout(timer);
    if (delay) timer = setTimeout(warmLink, delay, router, nodes);
    else warmLink(router, nodes);
  }
  function stop(): void {
    clearTimeout(timer);
    changes.disconnect();
  }
  function begin(event: Event): void {
    stop();
    nodes = event.composedPath();
    const link = (nodes as Element[]).find((node) => isMatch(node, "a,area"));
    if (!link) return;
    changes.observe(link, { attributes: true, attributeFilter: ["href"] });
    warm();
  }

  listen(document, [start], begin, signal);
  listen(document, [end], stop, signal);
  listen(document, ["click"], () => clearTimeout(timer), signal);
  signal.addEventListener("abort", stop);
}

function watchVisibility(router: Router, signal: AbortSignal): void {
  // Simulated DOMs may have none.
  if (typeof IntersectionObserver === "undefined") return;

  const inView = new IntersectionObserver((entries) => {
    for (const entry of entries) {
      if (!entry.isIntersecting) continue;
      inView.unobserve(entry.target);
      if (entry.target.matches(WHEN_VISIBLE)) warmLink(router, [entry.target]);
    }
  });

  /** Looks only at what has changed, so that the cost does not grow with the document. */
  function look(node: Node): void {
    if (!(node instanceof Element)) return;
    for (const link of isMatch(node, WHEN_VISIBLE) ? [node] : node.querySelectorAll(WHEN_VISIBLE)) {
      if (link.isConnected) inView.observe(link);
      else inView.unobserve(link);
    }
  }

  const changes = new MutationObserver((records) => {
    for (const record of records) {
      (record.type === "attributes"
        ? [record.target]
        : [...record.addedNodes, ...record.removedNodes]
      ).forEach(look);
    }
  });
  changes.observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeFilter: ["href", "data-preload"],
  });
  look(document.body);
  signal.addEventListener("abort", () => {
    changes.disconnect();
    inView.disconnect();
  });
}

/** Warms the page behind a Link or plain anchor on hover, focus or touch, unless the user saves data. */
export function Preload(): null {
  const router = useRouter();
  useLayoutEffect(() => {
    const running = new AbortController();
    watchIntent(router, running.signal, "mouseover", "mouseout", HOVER_DELAY);
    watchIntent(router, running.signal, "focusin", "focusout");
    watchIntent(router, running.signal, "touchstart", "touchend");
    watchVisibility(router, running.signal);
    return () => running.abort();
  }, [router]);
  return null;
}

import { preload, type Router } from "@wayside/core";
import { linkAddress, splitUrl } from "@wayside/core/internal";
import { useLayoutEffect } from "preact/hooks";
import { useRouter } from "../hooks/use-router.js";
import { listen } from "./listen.js";

const WHEN_VISIBLE = 'a[data-preload="visible"]';

/** A pointer that only crosses a link is gone within this many milliseconds. */
const HOVER_DELAY = 50;

/** The app's URL for an address. A memory router writes its links against the document's origin. */
function urlFor(router: Router, address: URL): string | undefined {
  const root = new URL(router.href("/"), location.href).href;
  const local = address.href.startsWith(root) ? address.href.slice(root.length - 1) : address.href;
  return router.resolve(local);
}

function warmLink(router: Router, nodes: EventTarget[]): void {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  const isOptedOut = nodes.some((node) => (node as Element).matches?.('[data-preload="false"]'));
  if (connection?.saveData || isOptedOut) return;

  const address = linkAddress(nodes);
  const url = address && urlFor(router, address);
  const [here, there] = [router.location.peek(), splitUrl(url ?? "")];
  const isHere = there.path === here.path && there.search === here.search;
  if (url && !isHere) void preload(router, url);
}

function watchIntent(router: Router, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onHover = (event: Event): void => {
    clearTimeout(timer);
    timer = setTimeout(warmLink, HOVER_DELAY, router, event.composedPath());
  };
  listen(document, ["mouseover"], onHover, signal);
  listen(document, ["mouseout", "click"], () => clearTimeout(timer), signal);
  listen(document, ["focusin", "touchstart"], (event) => warmLink(router, event.composedPath()), signal);
  signal.addEventListener("abort", () => clearTimeout(timer));
}

function watchVisibility(router: Router, signal: AbortSignal): void {
  // Simulated DOMs may have none.
  if (typeof IntersectionObserver === "undefined") return;

  /** The links that are being observed, each with the `href` that it had then. */
  let known = new Map<Element, string | null>();
  const inView = new IntersectionObserver((entries) => {
    for (const { isIntersecting, target } of entries) {
      if (!isIntersecting) continue;
      inView.unobserve(target);
      warmLink(router, [target]);
    }
  });

  function findLinks(): void {
    const links = [...document.querySelectorAll(WHEN_VISIBLE)];
    const found = new Map(links.map((link) => [link, link.getAttribute("href")]));
    for (const link of known.keys()) if (!found.has(link)) inView.unobserve(link);
    for (const [link, href] of found) if (known.get(link) !== href) inView.observe(link);
    known = found;
  }

  const changes = new MutationObserver(findLinks);
  changes.observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeFilter: ["href", "data-preload"],
  });
  findLinks();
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
    watchIntent(router, running.signal);
    watchVisibility(router, running.signal);
    return () => running.abort();
  }, [router]);
  return null;
}

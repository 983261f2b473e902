import type { Router } from "@wayside/core";
import { claimClick, isMatch } from "@wayside/core/internal";
import { isHandled } from "./navigation.js";

/** preact-router takes only links from the root, and apps write others in order to reach the server. */
export function isRouted(href: unknown): href is string {
  return typeof href === "string" && href[0] === "/";
}

/** Routes a click on a link that has a page, and leaves any other to the browser. */
export function routeClick(event: MouseEvent, router: Router, url?: string): void {
  const anchor = (event.composedPath() as Element[]).find((node) => isMatch(node, "a[href]"));
  const href = anchor?.getAttribute("href");
  if (!anchor || anchor.hasAttribute("native") || !(url || isRouted(href))) return;

  const accept = (address: URL): boolean =>
    isHandled(router, url ?? (router.resolve(address.href) as string));
  // With a hash history, every page is a fragment of this document.
  const claimed = claimClick(event, router, { url, accept, fragments: href?.[0] === "#" });
  if (claimed) router.push(claimed);
}

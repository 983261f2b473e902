import { splitUrl } from "../paths/paths.js";
import type { Router } from "./types.js";
import { parseUrl } from "./urls.js";

const NATIVE = '[download],[data-native],[rel~="external"],[target]:not([target=""]):not([target="_self"])';

/** Where the first link among `nodes` leads, unless it asks to be left to the browser. */
export function linkAddress(nodes: readonly EventTarget[]): URL | undefined {
  const anchor = (nodes as HTMLElement[]).find((node) => node.matches?.("a[href],area[href]"));
  if (!anchor || anchor.isContentEditable || anchor.matches(NATIVE)) return;
  // The attribute also serves SVG, whose `href` property is not a string.
  return parseUrl(anchor.getAttribute("href") as string, anchor.baseURI);
}

/** Options for `claimClick`. */
export interface ClaimOptions {
  /** The link's target, when it is known without reading the anchor. */
  url?: string;
  /** Has the last word on an anchor's address. */
  accept?: (address: URL) => boolean;
  /** Also claim a link to a fragment of the current page. */
  fragments?: boolean;
}

/**
 * The one rule for which clicks are a router's. If this one is, it prevents the browser's default
 * and gives the URL to go to.
 */
export function claimClick(
  event: MouseEvent,
  router: Router,
  options: ClaimOptions = {},
): string | undefined {
  const { defaultPrevented, button, metaKey, ctrlKey, shiftKey, altKey } = event;
  if (defaultPrevented || button || metaKey || ctrlKey || shiftKey || altKey) return;

  // The composed path reaches into shadow roots.
  const address = linkAddress(event.composedPath());
  if (!address) return;

  const own = router.resolve(address.href);
  const url = options.url ?? own;
  // The browser's own jump to a fragment of this page also sets `:target` and moves focus.
  const { path, search } = splitUrl(location.href);
  const isJump = own?.endsWith(address.hash) && address.href.startsWith(`${path}${search}#`);
  if (!url || (isJump && !options.fragments) || (options.accept && !options.accept(address))) return;

  event.preventDefault();
  return url;
}

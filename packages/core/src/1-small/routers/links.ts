import { warn } from "../../diagnostics.js";
import { isMatch } from "./is-match.js";
import type { SmallRouter } from "./types.js";
import { isJump, parseUrl } from "./urls.js";

/** Links for which the browser does more than go there, or that ask to be left to it. */
const NATIVE = '[download],[data-native],[rel~="external"],[ping]:not([ping=""]),[href*=":~:"]';

/** What a click acts on in place of the link around it. */
const OWN_ACTION = "[type=checkbox],[type=radio],[type=file],summary,img[ismap]";

/** Whether a link or form only opens its address in this window. `override` is a submit button's target. */
export function opensHere(element: Element, override?: string | null): boolean {
  const target =
    (override ?? element.getAttribute("target")) ||
    element.ownerDocument.querySelector("base[target]")?.getAttribute("target");
  return !isMatch(element, NATIVE) && (!target || target.toLowerCase() === "_self");
}

/** The first link among `nodes`, if following it only goes to its address. */
function linkIn(nodes: readonly EventTarget[]): HTMLAnchorElement | undefined {
  const anchor = (nodes as (HTMLAnchorElement & { control?: unknown })[]).find(
    (node) => isMatch(node, `a[href],area[href],${OWN_ACTION}`) || (isMatch(node, "label") && node.control),
  );
  return anchor && isMatch(anchor, "a,area") && !anchor.isContentEditable && opensHere(anchor)
    ? anchor
    : undefined;
}

function addressOf(anchor: HTMLAnchorElement): URL | undefined {
  // The property knows the document's encoding, but in SVG it is not a string.
  const href: unknown = anchor.href;
  return parseUrl(typeof href === "string" ? href : (anchor.getAttribute("href") as string), anchor.baseURI);
}

/** Where the first link among `nodes` leads, unless it is to be left to the browser. */
export function linkAddress(nodes: readonly EventTarget[]): URL | undefined {
  const anchor = linkIn(nodes);
  return anchor && addressOf(anchor);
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
  router: SmallRouter,
  options: ClaimOptions = {},
): string | undefined {
  if (
    event.defaultPrevented ||
    event.button ||
    event.metaKey ||
    event.ctrlKey ||
    event.shiftKey ||
    event.altKey
  )
    return;

  // The composed path reaches into shadow roots.
  const anchor = linkIn(event.composedPath());
  // In a document such as `about:blank` no path is an address, but a Link still knows where it leads.
  const address = anchor && (addressOf(anchor) ?? (options.url ? new URL("about:blank") : undefined));
  if (!address) return;

  const own = router.resolve(address.href);
  const url = options.url ?? own;
  if (process.env.NODE_ENV !== "production") {
    const href = anchor.getAttribute("href");
    if (!url && /^\/(?!\/)/.test(`${href}`) && router.href("/").includes("#")) warn("hash-anchor", href);
  }
  // The browser's own jump to a fragment of this page also sets `:target` and moves focus.
  const isBrowsers =
    own?.endsWith(address.hash) && isJump(address.href.replace(/\/\/[^/]*@/, "//"), location.href);
  if (!url || (isBrowsers && !options.fragments) || (options.accept && !options.accept(address))) return;

  event.preventDefault();
  return url;
}

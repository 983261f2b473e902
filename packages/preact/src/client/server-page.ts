import { notFound } from "@wayside/core";
import { comparablePath, splitUrl } from "@wayside/core/internal";
import { PAYLOAD_SELECTOR, type Payload, type SavedLoad, type Serializer } from "./payload.js";

/** A static host serves the file for `/about` at `/about/` or `/about/index.html`. This undoes that. */
function restoreAddress({ url, status }: Payload): void {
  const { path } = splitUrl(url);
  const { origin, pathname, search, hash } = location;
  const isSameFile = comparablePath(path) === comparablePath(pathname.replace(/\/index\.html$/, ""));
  if (status !== 200 || path === pathname || !isSameFile || path.endsWith("/index.html")) return;
  // The origin is left out where it can be, since naming it would drop an address's credentials.
  history.replaceState(history.state, "", (path[1] === "/" ? origin : "") + path + search + hash);
}

/**
 * Gives the nodes that a server rendered into `element`, and takes its script out of the document. Without
 * a script that it knows, loaders simply run.
 */
export function takeServerPage(element: Element): [nodes: ChildNode[], payload?: Payload] {
  const script = element.querySelector(PAYLOAD_SELECTOR) ?? document.querySelector(PAYLOAD_SELECTOR);
  const nodes = [...element.childNodes];
  // Where the script stands in the element, the server's HTML ends.
  const end = nodes.indexOf(script as ChildNode);
  if (end > 0) nodes.length = end;
  script?.remove();
  try {
    const payload: Payload = JSON.parse(script?.textContent as string);
    if (payload.version !== 1) return [nodes];
    restoreAddress(payload);
    return [nodes, payload];
  } catch {
    return [nodes];
  }
}

/** Ends as the loader did on the server. */
export function replay(
  { status, value, text }: Partial<SavedLoad> = {},
  serializer: Serializer = JSON,
): unknown {
  if (status === "not-found") throw notFound();
  if (status === "failed") throw new Error(String(value));
  return text === undefined ? value : serializer.parse(text);
}

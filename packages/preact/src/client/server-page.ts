import { comparablePath, splitUrl } from "@wayside/core/internal";
import { findScript } from "../1-small/routing/server-mark.js";
import type { Payload } from "./payload.js";

/** A static host serves the file for `/about` at `/about/` or `/about/index.html`. This undoes that. */
function restoreAddress(payload: Payload): void {
  const { path } = splitUrl(payload.url);
  const isSameFile = comparablePath(path) === comparablePath(location.pathname.replace(/\/index\.html$/, ""));
  // An empty segment in front stops the path from being read as a host.
  if (payload.status === 200 && path !== location.pathname && isSameFile)
    history.replaceState(history.state, "", `/.${path}${location.search}${location.hash}`);
}

/**
 * Gives the nodes that a server rendered into `element`, and takes its script out of the document. Without
 * a script that it knows, loaders simply run.
 */
export function takeServerPage(element: Element): [nodes: ChildNode[], payload?: Payload] {
  const script = (findScript(element) ?? findScript()) as HTMLScriptElement;
  const nodes = [...element.childNodes];
  // Where the script stands in the element, the server's HTML ends.
  const end = nodes.indexOf(script);
  if (end > 0) nodes.length = end;
  try {
    script.remove();
    const payload: Payload = JSON.parse(script.text);
    if (payload.version === 1) {
      restoreAddress(payload);
      return [nodes, payload];
    }
  } catch {}
  return [nodes];
}

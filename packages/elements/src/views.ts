import { historyRouter, type Router } from "@wayside/core";
import type { Match } from "@wayside/core/internal";

/** What a connected `<element-router>` offers to the routers and links around it. */
export interface View {
  readonly router: Router;
  /** What `import` attributes are resolved against. */
  readonly documentUrl: string;
  /** The routers inside its page. */
  readonly nested: Set<View>;
  /** The match of the page that it is showing. */
  match?: Match;
  update(): void;
  retry(): void;
  close(): void;
}

/** The view of each connected router, outer ones first. */
export const views: Map<Node, View> = new Map();

/** Called when a router comes, goes or shows another match. */
export const viewListeners: Set<() => void> = new Set();

export function announceViews(): void {
  for (const listener of viewListeners) listener();
}

/** The view of the nearest router around `node`, looking out through shadow roots. */
export function viewAround(node: Node): View | undefined {
  const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
  return parent ? (views.get(parent) ?? viewAround(parent)) : undefined;
}

/** The router for code that stands in no `<element-router>`: that of the page's first one. */
export function pageRouter(): Router {
  const [first] = views.values();
  // The elements may have been defined by another copy of this package.
  return first?.router ?? document.querySelector("element-router")?.router ?? historyRouter;
}

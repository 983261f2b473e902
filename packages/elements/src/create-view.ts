import { matchRoutes, type Router } from "@wayside/core";
import {
  claimClick,
  createOutlet,
  followRedirect,
  type Host,
  type Match,
  type Result,
  rootContext,
  rootMatch,
  shallowEqual,
  splitUrl,
  withoutEntry,
} from "@wayside/core/internal";
import { createPage } from "./create-page.js";
import { announceChange, announceError, type RouteChangeDetail } from "./events.js";
import type { Content, Definition } from "./read-route.js";
import { watchRoutes } from "./route-table.js";
import { fillTarget, fromMatch } from "./targets.js";
import { announceViews, type View } from "./views.js";

/** The page in the document, and what it was made from. */
interface Page {
  readonly definition?: Definition;
  readonly params?: object;
  readonly nodes: ChildNode[];
}

/** Shows the pages of `element`: for the rest of the path if it has a `parent`, else for all of it. */
export function createView(element: HTMLElement, router: Router, parent: View | undefined): View {
  const host: Host = { router };
  const outlet = createOutlet();
  // With no <base>, `baseURI` moves with every navigation.
  const documentUrl = parent?.documentUrl ?? document.baseURI;
  const routes = watchRoutes(element, documentUrl, update);
  const closing = new AbortController();
  let root: Match | undefined;
  let page: Page = { nodes: [] };
  let handled: [Match, Result] | undefined;

  function matchAbove(): Match | undefined {
    if (parent) return parent.match;
    const location = router.location.peek();
    if (root?.location !== location) root = rootMatch(host, rootContext(location), location);
    return root;
  }

  function update(): void {
    // While the document is being parsed, later routes and templates are still to come.
    if (closing.signal.aborted || document.readyState === "loading") return;
    const above = matchAbove();
    if (!above) return;
    try {
      outlet.update({ above, routed: above.routed, table: routes.read(), onChange: updateSoon });
      const { current, shown, result } = outlet;
      if (!shown || !result || shown !== current || shallowEqual([shown, result], handled)) return;
      handled = [shown, result];
      show(shown, result);
    } catch (error) {
      announceError(element, { error, route: routes.nodeOf(outlet.current?.entry?.route) });
    }
  }

  function updateSoon(): void {
    queueMicrotask(update);
  }

  function show(match: Match, { status, value }: Result): void {
    if (status === "failed") throw value;
    const definition = (value as Content | undefined)?.();
    if (definition?.redirect) {
      // An outgoing page has no say in where the app goes.
      if (match.location !== router.location.peek()) return;
      followRedirect(router, fromMatch(fillTarget(definition.redirect, match.params), withoutEntry(match)));
      return;
    }

    // What `*` took is for the routers inside the page, which stays while only that changes.
    const { "*": _rest, ...params } = match.params;
    const old = page;
    if (definition !== old.definition || !shallowEqual(params, old.params)) {
      page = { definition, params, nodes: definition ? createPage(definition, params) : [] };
    }
    view.match = match;

    // Each step runs the app's code, which may navigate and so show another page.
    const isLatest = (): boolean => view.match === match;
    const next = page;
    if (next !== old) {
      for (const node of old.nodes) node.remove();
      if (page === next) element.append(...next.nodes);
    }
    for (const nested of view.nested) nested.update();
    announceViews();
    if (isLatest() && match.location === router.location.peek()) {
      const detail = { location: match.location, route: definition?.node ?? null, params: match.params };
      announceChange(element, detail as RouteChangeDetail);
    }
  }

  function onClick(event: MouseEvent): void {
    // A link that no route matches is for another page of the site.
    const accept = ({ href }: URL): boolean =>
      !!matchRoutes(routes.read(), splitUrl(`${router.resolve(href)}`).path);
    const url = claimClick(event, router, { accept });
    if (url) router.push(url);
  }

  const stopListening = parent ? undefined : router.onNavigate(update);
  if (!parent) document.addEventListener("click", onClick, { signal: closing.signal });
  document.addEventListener("readystatechange", update, { signal: closing.signal });

  const view: View = {
    router,
    documentUrl,
    nested: new Set(),
    update,
    retry(): void {
      outlet.retry();
      update();
    },
    close(): void {
      closing.abort();
      stopListening?.();
      routes.stop();
      outlet.close();
      parent?.nested.delete(view);
      view.match = undefined;
      const { nodes } = page;
      page = { nodes: [] };
      for (const node of nodes) node.remove();
    },
  };
  parent?.nested.add(view);
  // Not at once: the script that imported this package has yet to define its pages and add listeners.
  updateSoon();
  return view;
}

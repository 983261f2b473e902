import type { Route } from "@wayside/core";
import { shallowEqual } from "@wayside/core/internal";
import { type ElementRoute, ROUTE_ATTRIBUTES } from "./element-route.js";
import { announceError } from "./events.js";
import { type Entry, readRoute } from "./read-route.js";

/** The `<element-route>` children of a router, as a table. */
export interface LiveTable {
  /** The table as it is now: the same array until a route changes. */
  read(): readonly Entry[];
  nodeOf(route: Route | undefined): ElementRoute | null;
  stop(): void;
}

/** Follows the routes of `router`, and calls `onChange` when there may be something new to read. */
export function watchRoutes(router: Element, documentUrl: string, onChange: () => void): LiveTable {
  const known = new WeakMap<Element, { attributes: unknown[]; entry?: Entry }>();
  const observer = new MutationObserver(onChange);
  let table: Entry[] = [];

  function nodes(): ElementRoute[] {
    return [...router.children].filter((child): child is ElementRoute => child.localName === "element-route");
  }

  function entryFor(node: ElementRoute): Entry | undefined {
    const attributes = ROUTE_ATTRIBUTES.map((name) => node.getAttribute(name));
    if (!shallowEqual(known.get(node)?.attributes, attributes)) {
      observer.observe(node, { attributeFilter: ROUTE_ATTRIBUTES });
      // A faulty route is reported once, and the others go on working.
      known.set(node, { attributes });
      try {
        known.set(node, { attributes, entry: readRoute(node, documentUrl) });
      } catch (error) {
        announceError(router, { error, route: node });
      }
    }
    return known.get(node)?.entry;
  }

  observer.observe(router, { childList: true });
  return {
    read(): readonly Entry[] {
      const entries = nodes()
        .map(entryFor)
        .filter((entry) => !!entry);
      if (!shallowEqual(entries, table)) table = entries;
      return table;
    },
    nodeOf: (route) => (route && nodes().find((node) => known.get(node)?.entry?.[0] === route)) ?? null,
    stop: () => observer.disconnect(),
  };
}

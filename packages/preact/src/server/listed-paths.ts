import { combinePath, type PatternRoute, type RouteTable, type TableLike } from "@wayside/core";
import type { Outlet, Page } from "@wayside/core/internal";

const known = /* @__PURE__ */ new WeakMap<TableLike, string[]>();

/** The path of a route that needs no parameter. */
function staticPath(route: Partial<PatternRoute>): string | undefined {
  const isStatic = route.segments?.every((part) => typeof part === "string" || (!part.min && part.max === 1));
  return isStatic ? route.format?.() : undefined;
}

function listedIn(table: TableLike): string[] {
  if (!known.has(table)) {
    // A table may declare itself.
    known.set(table, []);
    const paths = (table as RouteTable<Partial<Page> | undefined>).flatMap(([route, page]) => {
      const path = (page?.isListed || page?.children) && staticPath(route as PatternRoute);
      if (!path) return [];
      return page?.children ? listedIn(page.children).map((inner) => join(path, inner)) : path;
    });
    known.set(table, paths);
  }
  return known.get(table) as string[];
}

function join(outer: string, inner: string): string {
  return (inner === "/" ? outer : combinePath(outer, inner)) || "/";
}

/** The `href` of each static route from files that is in the outlets' tables, or declared below those. */
export function listedHrefs(outlets: readonly Outlet[]): string[] {
  return outlets.flatMap(({ request, current }) => {
    const router = current?.host.router;
    return request && router
      ? listedIn(request.table).map((path) => router.href(join(request.routed.path, path)))
      : [];
  });
}

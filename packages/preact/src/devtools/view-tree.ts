import {
  matchRoutes,
  type Outlet,
  outletsOf,
  type PageCall,
  pageCalls,
  type Router,
  type RouteTable,
} from "@wayside/core";
import { describeRoute, whyNot } from "./explain.js";

/** One view, as the inspector describes it. */
export interface ViewReport {
  path: string;
  rest: string;
  status: string;
  /** The entry that matched. */
  entry?: string;
  /** The other entries, each with why it is not the one. */
  others: { entry: string; reason: string }[];
  calls: PageCall[];
  children: ViewReport[];
}

function tableOf({ request, discovered }: Outlet): RouteTable {
  return [...new Set([...((request?.table ?? []) as RouteTable), ...discovered])];
}

/** The outlets directly inside `parent`, or the outermost ones. */
function outletsIn(router: Router, parent?: Outlet): Outlet[] {
  return [...outletsOf(router)].filter(({ request }) => request?.above?.outlet === parent);
}

/** How a table treats `rest`: the position of the entry that takes it, and why no other does. */
function judge(table: RouteTable, rest: string): { position: number; others: ViewReport["others"] } {
  const matches = table.map((entry) => matchRoutes([entry], rest));
  const position = matches.findIndex(Boolean);
  const others = table.flatMap(([route], index) => {
    const reason = matches[index] ? "an earlier entry matched first" : whyNot(route, rest);
    return index === position ? [] : [{ entry: describeRoute(route), reason }];
  });
  return { position, others };
}

/** The views that are mounted now. */
export function liveViews(router: Router, parent?: Outlet): ViewReport[] {
  return outletsIn(router, parent).flatMap((outlet) => {
    const { request, current } = outlet;
    if (!request || !current) return [];
    const { path, rest } = request.routed;
    const children = liveViews(router, outlet);
    // Pages declared below this one are listed here until their own view is there to show them.
    const isOwn = ({ place }: PageCall): boolean =>
      place.depth === current.depth
        ? place.routed.path === current.routed.path &&
          place.match?.route.source === current.match?.route.source
        : !!current.busy && place.outlet === outlet;

    return {
      path,
      rest,
      status: current.busy ? "loading" : (current.outcome?.status ?? "leaving"),
      entry: current.match && describeRoute(current.match.route),
      others: judge(tableOf(outlet), rest).others,
      // A guard that another attempt asked belongs to a preload or an outgoing page.
      calls: pageCalls(router).filter(
        (call) => isOwn(call) && (call.kind === "load" || call.place.attempt === current.attempt),
      ),
      children,
    };
  });
}

function tryTable(
  router: Router,
  table: RouteTable,
  path: string,
  rest: string,
  outlet?: Outlet,
): ViewReport {
  const { position, others } = judge(table, rest);
  const report: ViewReport = { path, rest, status: "unmatched", others, calls: [], children: [] };
  const entry = table[position];
  const match = entry && matchRoutes([entry], rest);
  if (!match) return report;

  const below = path.replace(/\/$/, "") + match.matched;
  const declared = (match.value as { children?: RouteTable } | undefined)?.children;
  const mounted = outlet && outlet.shown?.match?.route === entry[0] ? outletsIn(router, outlet) : [];
  // A table that declares itself would go on for ever if it took nothing from the path.
  const children =
    declared && !mounted.length && (declared !== table || match.matched)
      ? [tryTable(router, declared, below, match.rest)]
      : mounted.map((inner) => tryTable(router, tableOf(inner), below, match.rest, inner));
  return { ...report, status: "matches", entry: describeRoute(entry[0]), children };
}

/** What the tables that are mounted or declared would make of `url`. It runs no guard or loader. */
export function triedViews(router: Router, url: string): ViewReport[] {
  const path = url.replace(/[?#].*/, "");
  return outletsIn(router).map((outlet) => tryTable(router, tableOf(outlet), "", path, outlet));
}

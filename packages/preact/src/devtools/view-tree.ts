import { matchRoutes, type Router, type RouteTable } from "@wayside/core";
import {
  type Call,
  callsOf,
  isBusy,
  isFinal,
  type Outlet,
  outletsOf,
  splitUrl,
} from "@wayside/core/internal";
import { describeRoute, whyNot } from "../1-small/warnings/explain.js";

/** One view, as the inspector describes it. */
export interface ViewReport {
  path: string;
  rest: string;
  status: string;
  /** The entry that matched. */
  entry?: string;
  /** The other entries, each with why it is not the one. */
  others: { entry: string; reason: string }[];
  calls: Call[];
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
    const { request, current, progress, result } = outlet;
    if (!request || !current || !progress) return [];
    const { path, rest } = request.routed;
    const children = liveViews(router, outlet);
    // Pages declared below this one are listed here until their own view is there to show them.
    const isOwn = ({ match, holders }: Call): boolean =>
      holders.has(current) && (match.depth === current.depth || isBusy(progress));

    return {
      path,
      rest,
      status: isBusy(progress) ? "loading" : isFinal(progress) ? (result ?? progress).status : "leaving",
      entry: current.entry && describeRoute(current.entry.route),
      others: judge(tableOf(outlet), rest).others,
      calls: [...callsOf(router)].filter(isOwn),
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
  const mounted = outlet && outlet.shown?.entry?.route === entry[0] ? outletsIn(router, outlet) : [];
  // A table that declares itself would go on for ever if it took nothing from the path.
  const children =
    declared && !mounted.length && (declared !== table || match.matched)
      ? [tryTable(router, declared, below, match.rest)]
      : mounted.map((inner) => tryTable(router, tableOf(inner), below, match.rest, inner));
  return { ...report, status: "matches", entry: describeRoute(entry[0]), children };
}

/** What the tables that are mounted or declared would make of `url`. It runs no guard or loader. */
export function triedViews(router: Router, url: string): ViewReport[] {
  const { path } = splitUrl(url);
  return outletsIn(router).map((outlet) => tryTable(router, tableOf(outlet), "", path, outlet));
}

import { isSameEntry, matchRoutes, type Outlet, type RouteTable, type Visit } from "@wayside/core";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { warn } from "../diagnostics.js";
import { describeRoute, isRefusedByParser, nearMiss, samplePaths, takesBySegments } from "./explain.js";

type Warn = typeof warn;

const checkedTables = /* @__PURE__ */ new WeakSet<RouteTable>();

function checkShadows(table: RouteTable, report: Warn): void {
  if (checkedTables.has(table)) return;
  checkedTables.add(table);

  const takers = table.flatMap(([route], position) =>
    takesBySegments(route) ? [[route, position] as const] : [],
  );
  table.forEach(([route], position) => {
    const taken = samplePaths(route).map((path) => matchRoutes(takers, path)?.value ?? position);
    const earlier = taken.every((taker) => taker < position) && table[taken[0] as number]?.[0];
    if (earlier) report("shadowed-entry", `${describeRoute(route)} comes after ${describeRoute(earlier)}`);
  });
}

function checkNearMisses(table: RouteTable, path: string, report: Warn): void {
  // The URL was meant for that entry, so what the others would need is beside the point.
  if (table.some(([route]) => isRefusedByParser(route, path))) return;
  for (const [route] of table) {
    const reason = nearMiss(route, path);
    if (reason) {
      report("near-miss", `"${path}" and ${describeRoute(route)}: ${reason}`);
      return;
    }
  }
}

function checkRecreated(before: Visit | undefined, now: Visit, report: Warn): void {
  const [was, is] = [before?.outcome?.value, now.outcome?.value];
  if (!now.match || !isSameEntry(before?.match, now.match) || typeof is !== "function") return;
  if (was !== is && `${was}` === `${is}`) report("recreated-component", describeRoute(now.match.route));
}

/** Looks for likely mistakes in a view, and warns of each once. Only development builds call it. */
export function useViewWarnings(outlet: Outlet): void {
  const memory = useMemo((): { said: Set<string>; shown?: Visit } => ({ said: new Set() }), []);

  useLayoutEffect(() => {
    const report: Warn = (code, detail) => {
      if (!memory.said.has(code + detail)) warn(code, detail);
      memory.said.add(code + detail);
    };
    const { request, shown } = outlet;
    if (!request) return;
    const table = request.table as RouteTable;
    checkShadows(table, report);

    if (!shown || shown === memory.shown) return;
    if (shown.outcome?.status === "unmatched") checkNearMisses(table, shown.routed.rest, report);
    checkRecreated(memory.shown, shown, report);
    memory.shown = shown;
  });
}

import {
  isSameEntry,
  type Match,
  matchRoutes,
  type RouteTable,
  type View,
} from "@wayside/core/internal/small";
import { warn } from "../../diagnostics.js";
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

/** What a view has been warned of, and what it last showed. */
interface Memory {
  said: Set<string>;
  shown?: Match;
  value?: unknown;
}

const memories = /* @__PURE__ */ new WeakMap<View, Memory>();

function checkRecreated({ shown, value: was }: Memory, { entry }: Match, is: unknown, report: Warn): void {
  if (!entry || !isSameEntry(shown?.entry, entry) || typeof is !== "function") return;
  // A lazy page's component is a module's, which only a hot update makes again.
  if (entry.value !== is && (entry.value as { component?: unknown }).component !== is) return;
  // Only its source tells a component that was made again from another one.
  if (was !== is && `${was}` === `${is}`) report("recreated-component", describeRoute(entry.route));
}

/** Looks for likely mistakes in a view, and warns of each once. Only development builds call it. */
export function checkView(view: View): void {
  const memory = memories.get(view) ?? { said: new Set() };
  memories.set(view, memory);
  const report: Warn = (code, detail) => {
    if (!memory.said.has(code + detail)) warn(code, detail);
    memory.said.add(code + detail);
  };

  const { request, shown, result } = view;
  const table = request?.table as RouteTable;
  checkShadows(table, report);

  if (!shown || shown === memory.shown) return;
  if (!shown.entry) checkNearMisses(table, shown.routed.rest, report);
  checkRecreated(memory, shown, result?.value, report);
  memory.shown = shown;
  memory.value = result?.value;
}

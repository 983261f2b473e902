import { matchEntry } from "../routes/match-routes.js";
import type { RouteTable } from "../routes/route.js";
import { Interruption } from "./interruptions.js";
import type { Holder, Job, Level } from "./jobs.js";
import type { Page } from "./page-types.js";
import { createVisit, isDeferred, outletPlace } from "./places.js";
import { runGuard, runLoader } from "./run-jobs.js";
import type { Task } from "./task.js";
import type { Outcome, Visit } from "./types.js";

/** How far resolving has come: a task to wait for, a redirect, or what to show. */
export type Progress =
  { status: "waiting"; task: Task } | { status: "redirect"; redirect: Interruption } | Outcome;

/** The visit's page, followed by the matching pages that it and they declare as `children`. */
export function declaredLevels(visit: Visit): Level[] {
  const levels: Level[] = [];
  for (let place = visit; isDeferred(place.match?.value); ) {
    const page: Page = place.match.value;
    levels.push({ page, place });
    if (!page.children) break;
    const match = matchEntry(page.children as RouteTable, place.routed.rest);
    place = createVisit(outletPlace(place), match, visit.notify);
  }
  return levels;
}

/** What stops a task from giving a value, if anything does. */
function obstacleIn(task: Task): Progress | undefined {
  const { status, value } = task;
  if (status === "running") return { status: "waiting", task };
  if (value instanceof Interruption) {
    return value.to === undefined ? { status: "not-found" } : { status: "redirect", redirect: value };
  }
  if (status === "failed") return { status, value };
}

/** What keeps a level's guard from admitting, if anything does. Only `true` admits. */
export function checkGuard(holder: Holder, level: Level, used?: Set<Job>): Progress | undefined {
  if (!level.page.guard) return;
  const job = runGuard(holder, level);
  used?.add(job);

  const { status, value } = job.task;
  if (status === "done" && value === true) return;
  if (status === "done" && value && typeof value === "string") {
    return { status: "redirect", redirect: new Interruption(302, value) };
  }
  return obstacleIn(job.task) ?? { status: "denied" };
}

/** Whether an obstacle holds up the whole visit. Any other is for a nested view to show. */
function stopsVisit(obstacle: Progress, depth: number): boolean {
  return !depth || obstacle.status === "waiting" || obstacle.status === "redirect";
}

/**
 * Takes the levels as far as they can go without waiting: guards one by one, parent first, then all
 * code and data at once. It is called again when a task ends, and notes its jobs in `used`.
 */
export function resolveLevels(holder: Holder, levels: Level[], used: Set<Job>): Progress {
  const admitted: Level[] = [];
  for (const level of levels) {
    const obstacle = checkGuard(holder, level, used);
    if (obstacle && stopsVisit(obstacle, admitted.length)) return obstacle;
    if (obstacle) break;
    admitted.push(level);
  }

  const work = admitted.map((level) => {
    level.code ??= level.page.code?.(level.place.attempt);
    const load = level.page.load && runLoader(holder, level);
    if (load) used.add(load);
    return [load?.task, level.code];
  });

  for (const [depth, tasks] of work.entries()) {
    const obstacle = tasks.map((task) => task && obstacleIn(task)).find(Boolean);
    if (obstacle && stopsVisit(obstacle, depth)) return obstacle;
    if (obstacle) break;
  }

  const { page } = levels[0] as Level;
  const [load, code] = work[0] ?? [];
  return {
    status: "ready",
    value: code ? code.value : page.component,
    props: { data: load?.value },
    children: page.children,
  };
}

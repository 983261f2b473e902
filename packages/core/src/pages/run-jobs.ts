import { effect, untracked } from "@preact/signals-core";
import { deepEqual } from "../deep-equal.js";
import { comparablePath } from "../paths/paths.js";
import type { Router, RouterLocation } from "../routers/types.js";
import { hasSegments } from "../routes/segment-route.js";
import { type Holder, hold, invalidate, isFresh, type Job, jobsOf, type Level, release } from "./jobs.js";
import type { PageArgs } from "./page-types.js";
import { readsHold, watchSearch } from "./reads.js";
import { isUsable, startTask } from "./task.js";
import type { Place, Reads } from "./types.js";

function argsFor({ level: { place }, controller, reads }: Job): PageArgs {
  const { host, location, match, params, routed } = place;
  const own = match?.params;
  return {
    // A regular expression's captures have no names to merge. A StaticRoute's array is always empty.
    params: Array.isArray(own) && own.length ? own : params,
    searchParams: reads ? watchSearch(reads) : routed.params,
    get location(): RouterLocation {
      if (reads) reads.url = location?.url.split("#")[0];
      return location as RouterLocation;
    },
    signal: controller.signal,
    context: host.context,
    router: host.router as Router,
    paramsOf: () => params as never,
  };
}

/** Whether two places have the same route, with the same parameters at every level. */
function isSameTarget({ match, routed }: Place, other: Place): boolean {
  return (
    match?.route.source === other.match?.route.source &&
    comparablePath(routed.path) === comparablePath(other.routed.path) &&
    // The path decides the parameters of Wayside's own routes, but another route may look further.
    (!match || hasSegments(match.route) || deepEqual(match.params, other.match?.params))
  );
}

function findJob(kind: Job["kind"], { place }: Level, fits: (job: Job) => unknown): Job | undefined {
  return [...jobsOf(place.host.router ?? place.host)].find(
    (job) => job.kind === kind && isSameTarget(place, job.level.place) && fits(job),
  );
}

function createJob(kind: Job["kind"], level: Level, reads?: Reads): Job {
  const { host } = level.place;
  const pool = jobsOf(host.router ?? host);
  const controller = new AbortController();
  return {
    kind,
    level,
    reads,
    pool,
    controller,
    holders: new Set(),
    task: { status: "running" },
    startedAt: Date.now(),
  };
}

function start(job: Job, work: () => unknown): void {
  job.task = startTask(work);
  if (process.env.NODE_ENV !== "production") {
    void Promise.resolve(job.task.finished).then(() => {
      job.endedAt = Date.now();
    });
  }
}

/** The verdict of a level's guard in this attempt. It is dropped when a signal that it read changes. */
export function runGuard(holder: Holder, level: Level): Job {
  const { page, place } = level;
  const known = findJob(
    "guard",
    level,
    ({ level: other }) =>
      other.page.guard === page.guard &&
      other.place.attempt === place.attempt &&
      other.place.depth === place.depth,
  );
  const job = known ?? createJob("guard", level);
  hold(holder, job);

  if (!known) {
    let hasRun = false;
    job.unwatch = effect(() => {
      if (hasRun) untracked(() => invalidate([job]));
      else start(job, () => page.guard?.(argsFor(job)));
      hasRun = true;
    });
  }
  return job;
}

/** Whether `b` is `a` written again: the same source, at the same spot of the same outlet. */
function isRewritten(a: Level, b: Level): boolean {
  return (
    a.place.outlet === b.place.outlet &&
    a.place.depth === b.place.depth &&
    a.page.component === b.page.component &&
    `${a.page.load}${a.page.importer}` === `${b.page.load}${b.page.importer}`
  );
}

/** A level's data: what is already there or on its way, if it still fits, else a new call. */
export function runLoader(holder: Holder, level: Level): Job {
  const { page, place } = level;
  let job = findJob(
    "load",
    level,
    (other) =>
      (other.level.page === page || isRewritten(other.level, level)) &&
      isFresh(other) &&
      isUsable(other.task, place.attempt) &&
      readsHold(other.reads as Reads, place),
  );

  if (job) {
    if (job.level.page !== page) job.level = level;
  } else {
    const reads: Reads = { search: place.routed.rawParams, keys: [] };
    const created = createJob("load", level, reads);
    const run = (): unknown => untracked(() => page.load?.(argsFor(created)));
    start(created, () => (place.host.load ? place.host.load(place, reads, run) : run()));
    job = created;
  }
  job.task.attempt = place.attempt;
  hold(holder, job);
  if (readsHold(job.reads as Reads, place)) return job;

  // The host stood in with data that was loaded for another query.
  release(holder, job);
  return runLoader(holder, level);
}

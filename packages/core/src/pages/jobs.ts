import type { Router } from "../routers/types.js";
import type { Page } from "./page-types.js";
import type { Task } from "./task.js";
import type { Host, Place, Reads, Visit } from "./types.js";

/** A page at the place where it matched: a visit's own, or one that it declared below. */
export interface Level {
  readonly page: Page;
  readonly place: Place;
  code?: Task;
}

/** A visit's claim on the jobs that it needs. */
export interface Holder {
  readonly visit: Visit;
  readonly jobs: Set<Job>;
  /** Called when one of its jobs has gone out of date. */
  refresh(): void;
}

/**
 * One call of a guard or loader. Visits find jobs in their router's pool, which is how a nested view,
 * the next navigation or a preloaded one takes over work. A job lives only while a visit holds it.
 */
export interface Job {
  readonly kind: "guard" | "load";
  level: Level;
  task: Task;
  readonly pool: Set<Job>;
  readonly holders: Set<Holder>;
  readonly controller: AbortController;
  readonly reads?: Reads;
  /** Stops watching the signals that a guard read. */
  unwatch?(): void;
  readonly startedAt: number;
  /** When it ended. Only development builds note it. */
  endedAt?: number;
}

/** How long data that only preloads hold may be used, in milliseconds. */
export const PRELOAD_LIFE = 30_000;

const pools = new WeakMap<Router | Host, Set<Job>>();

/** The guard and loader calls that a router's pages are holding. */
export function jobsOf(router: Router | Host): Set<Job> {
  const pool = pools.get(router) ?? new Set();
  pools.set(router, pool);
  return pool;
}

/** Whether a page is using a job, or it is young enough to be taken over from a preload. */
export function isFresh({ startedAt, holders }: Job): boolean {
  return Date.now() - startedAt < PRELOAD_LIFE || [...holders].some(({ visit }) => !visit.isPreload);
}

export function hold(holder: Holder, job: Job): void {
  job.pool.add(job);
  job.holders.add(holder);
  holder.jobs.add(job);
}

function discard(job: Job): void {
  job.pool.delete(job);
  job.unwatch?.();
  for (const holder of job.holders) holder.jobs.delete(job);
  if (job.task.status === "running") job.controller.abort();
}

export function release(holder: Holder, job: Job): void {
  holder.jobs.delete(job);
  job.holders.delete(holder);
  // Once a page has had its data, a preload must not keep it as a cache for the next time.
  const keeps = (other: Holder): boolean => !!holder.visit.isPreload || !other.visit.isPreload;
  if (![...job.holders].some(keeps)) discard(job);
}

/** Drops jobs that have gone out of date, and has their holders ask again. */
export function invalidate(jobs: Job[]): void {
  const holders = new Set(jobs.flatMap((job) => [...job.holders]));
  jobs.forEach(discard);
  for (const holder of holders) {
    // A preload follows its guards, but does not fetch its data a second time.
    if (!holder.visit.isPreload || jobs[0]?.kind === "guard") holder.refresh();
  }
}

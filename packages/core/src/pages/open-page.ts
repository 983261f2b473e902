import { batch } from "@preact/signals-core";
import { fail } from "../diagnostics.js";
import { followRedirect } from "../routers/follow-redirect.js";
import type { Target } from "../routers/types.js";
import type { Interruption } from "./interruptions.js";
import { type Holder, type Job, type Level, release } from "./jobs.js";
import { checkGuard, declaredLevels, type Progress, resolveLevels } from "./resolve-levels.js";
import { isCurrent } from "./task.js";
import type { Place, Visit } from "./types.js";

/** Whether every page above a place is still admitted. A parent's refusal outranks its child's. */
function isReachable({ parent }: Place): boolean {
  return !parent || ((!parent.match || parent.outcome?.status === "ready") && isReachable(parent));
}

function sendRedirect(visit: Visit, { to, status }: Interruption): void {
  const { router, redirect } = visit.host;
  try {
    if (redirect) redirect(to as Target, status);
    else followRedirect(router ?? fail("no-router"), to as Target);
  } catch (error) {
    visit.outcome = { status: "failed", value: error };
  }
}

/** Resolves a `page` for a visit, and keeps the outcome up to date until the visit closes. */
export function openPage(visit: Visit): void {
  const levels = declaredLevels(visit);
  const holder: Holder = { visit, jobs: new Set(), refresh };
  let latest: Progress | undefined;
  let isClosed = false;

  function releaseExcept(used?: Set<Job>): void {
    for (const job of holder.jobs) if (!used?.has(job)) release(holder, job);
  }

  /** Takes a page off the screen if its own guard refuses it, and keeps it off while that is in doubt. */
  function recheck(): Progress | undefined {
    const obstacle = checkGuard(holder, levels[0] as Level);
    const shown = visit.outlet?.shown;
    if (obstacle && !visit.isSeen) visit.outcome = undefined;
    if (obstacle && obstacle.status !== "waiting" && shown && shown.location === visit.location) {
      shown.outcome = undefined;
    }
    return obstacle;
  }

  function follow(progress: Progress | undefined): void {
    latest = progress;
    const whenLatest = (step: () => void) => (): void => {
      if (latest === progress && !isClosed) step();
    };

    if (progress?.status === "waiting") {
      void progress.task.finished?.then(whenLatest(refresh));
    } else if (progress?.status === "redirect") {
      // Not at once, since this may be running inside a render.
      queueMicrotask(whenLatest(() => redirect(progress.redirect)));
    }
  }

  function redirect(interruption: Interruption): void {
    if (!visit.isPreload && isCurrent(visit) && isReachable(visit)) sendRedirect(visit, interruption);
    visit.busy = false;
    visit.notify();
  }

  function advance(): void {
    visit.resume = undefined;
    const used = new Set<Job>();
    const progress = resolveLevels(holder, levels, used);
    if (progress.status === "waiting" || progress.status === "redirect") {
      visit.busy = true;
      if (!visit.isPreload) recheck();
    } else {
      visit.busy = false;
      visit.outcome = progress;
      releaseExcept(used);
    }
    follow(progress);
  }

  function refresh(): void {
    if (isClosed) return;
    // The batch keeps a guard that goes out of date from starting this again halfway through.
    batch(() => {
      visit.busy = false;
      if (!isCurrent(visit)) {
        // An overtaken visit loads nothing more, but while it is on screen its guard still counts.
        follow(visit.outcome && recheck());
      } else if (isReachable(visit)) {
        advance();
      } else {
        // A page above has been refused. Its view comes back here only if it is admitted again first.
        visit.resume = advance;
      }
      visit.notify();
    });
  }

  batch(advance);

  // A nested view hears of a navigation only when the page around it is swapped, so it listens.
  const stopListening =
    visit.busy && !visit.isPreload
      ? visit.host.router?.onNavigate(({ path }) => {
          if (visit.outcome || path.startsWith(visit.routed.path)) return;
          releaseExcept();
          refresh();
        })
      : undefined;

  visit.close = () => {
    isClosed = true;
    stopListening?.();
    releaseExcept();
  };
}

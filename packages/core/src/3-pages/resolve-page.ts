import { createMatch, entryBelow } from "../1-small/views/match.js";
import { HELD, isBusy, isFinal, LOADING } from "../1-small/views/results.js";
import { asPage } from "./as-page.js";
import type { Call } from "./call-types.js";
import { redirectOf } from "./calls.js";
import { findCall } from "./find-call.js";
import { Interruption } from "./interruptions.js";
import type { Match, Result } from "./outlet/types.js";
import { isLeaving, isOverdue } from "./overdue.js";
import type { Page } from "./page-types.js";
import { hold, isInUse, release } from "./pool.js";

const READY: Result = { status: "ready" };

/** The page and its match, followed by those of the entries that it and they declare as `children`. */
function withDeclared(page: Page, match: Match): [Page, Match][] {
  const entry = page.children && entryBelow(match, page.children);
  const child = asPage(entry?.value);
  return [[page, match], ...(child ? withDeclared(child, createMatch(match, entry)) : [])];
}

/** How far a call has come. Only `true` admits, and a redirect's value is its call. */
function resultOf(call: Call | undefined, match: Match): Result {
  if (!call) return HELD;
  // A navigation does not wait for what was loading in the background before it.
  if (call.replaces && (call.replaces.keptUntil || call.match.attempt !== match.attempt))
    return { status: "ready", data: call.replaces.data };
  if (call.status === "running" && call.wasAdmitted) return READY;
  if (call.status === "running") return call.kind === "guard" ? { status: "guarding" } : LOADING;
  if (redirectOf(call)) return { status: "redirecting", value: call };
  if (call.value instanceof Interruption) return { status: "not-found" };
  if (call.status === "failed") return { status: call.status, value: call.value };
  return call.kind === "load" || call.value === true
    ? { status: "ready", data: call.value }
    : { status: "denied" };
}

/** Whether the page's own guard has answered, and not with `true`. */
export function isRefused(page: Page, match: Match): boolean {
  const call = page.guard && findCall("guard", page, match, match, true);
  if (call) hold(match, call);
  return !!call && call.status !== "running" && resultOf(call, match).status !== "ready";
}

/** Keeps what an earlier match began from being dropped with it, while the guards are asked. */
function holdBegun(pages: [Page, Match][], holder: Match): void {
  for (const [page, match] of pages) {
    for (const kind of ["guard", "load"] as const) {
      const call = page[kind] && findCall(kind, page, match, holder, false);
      if (call && isInUse(call)) hold(holder, call);
    }
  }
}

/**
 * Takes a page and those that it declares as far as they can go without waiting. It keeps nothing between
 * one time and the next: what is under way or done is found again in the pool.
 */
export function resolvePage(top: Page, holder: Match, mayStart: boolean): Result {
  const used = new Set<Call>();
  function ask(kind: Call["kind"], page: Page, match: Match): Result {
    if (!page[kind]) return READY;
    const call = findCall(kind, page, match, holder, mayStart);
    if (call) {
      hold(holder, call);
      used.add(call);
    }
    return resultOf(call, match);
  }

  /** A declared child that has taken its `pendingAfter` is not waited for. Its own view shows `pending`. */
  const isLeftToItsView = (result: Result, page: Page, match: Match): boolean =>
    match !== holder && isBusy(result) && isOverdue(page, holder);
  const orOverdue = (result: Result): Result =>
    isBusy(result) && isOverdue(top, holder) && isLeaving(holder) ? { ...result, isOverdue: true } : result;

  // First the guards, one by one, parent first. A child's refusal is for its own view to show.
  const pages = withDeclared(top, holder);
  const admitted: [Page, Match][] = [];
  for (const [page, match] of pages) {
    const verdict = ask("guard", page, match);
    if (!isFinal(verdict)) holdBegun(pages, holder);
    if (!isFinal(verdict) && !isLeftToItsView(verdict, page, match)) return orOverdue(verdict);
    if (verdict.status === "ready") {
      admitted.push([page, match]);
    } else if (match === holder) {
      release(holder, used);
      return verdict;
    } else {
      break;
    }
  }

  // Then all their data and code at once, down to the first that has failed.
  const fetched: Result[] = [];
  let isWaitedFor = true;
  for (const [page, match] of admitted) {
    const source = page.code && (match.host.codeFor?.(page.code) ?? page.code);
    const code: Result = source?.resolve(match, mayStart) ?? { status: "ready", value: page.component };
    const data = ask("load", page, match);
    const obstacle = [data, code].find((result) => result.status !== "ready");
    if (obstacle && isLeftToItsView(obstacle, page, match)) isWaitedFor = false;
    if (isWaitedFor)
      fetched.push(
        obstacle ?? { status: "ready", value: code.value, data: data.data, children: page.children },
      );
    if (obstacle && isFinal(obstacle)) break;
  }
  if (mayStart) release(holder, used);

  // They appear together.
  return orOverdue(fetched.find((result) => !isFinal(result)) ?? (fetched[0] as Result));
}

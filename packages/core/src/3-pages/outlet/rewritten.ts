// A render writes its inline tables, `inputs` and context again, and that alone must load nothing and must
// not set `pending`. Whether something is only the last one, rewritten, is decided here and nowhere else.
import { isSameEntry } from "../../1-small/views/match.js";
import { deepEqualBy, isSameText } from "../../deep-equal.js";
import { warn } from "../../diagnostics.js";
import type { Match, OutletRequest, OwnOutlet } from "./types.js";

/** What is compared of a page. */
interface Written {
  readonly madeAt: number;
  readonly component?: unknown;
  readonly load?: unknown;
  readonly code?: { readonly importer?: unknown };
}

let clock = 0;

/** A number higher than any before it, for telling which of two things was made first. */
export function tick(): number {
  return ++clock;
}

/** Whether two values hold the same data, and functions with the same source. */
export function isRewrittenValue(a: unknown, b: unknown): boolean {
  return deepEqualBy(isSameText, a, b);
}

/** Whether a request's table may be the last one's. The new value of a signal is another table. */
export function mayBeRewritten(request: OutletRequest, last?: OutletRequest): boolean | undefined {
  return request.isDeclared
    ? request.above?.mayBeRewritten
    : !request.source || (last && last.source !== request.source);
}

/** Whether a table's value is a new one that a render may have written in place of that of `last`. */
export function isRewrittenMatch(next: Match, last: Match): boolean {
  const value = next.entry?.value as Partial<Written> | undefined;
  // A page that is older than the last match has not been written since: it is another one.
  return (
    !!next.mayBeRewritten &&
    value !== last.entry?.value &&
    (value?.madeAt ?? Infinity) > (last.madeAt as number)
  );
}

/** Whether `next` is `last` over again, with its entry as it was or rewritten. */
export function isSameOrRewritten(next: Match, last: Match | undefined): boolean {
  if (next.attempt !== last?.attempt || !isSameEntry(next.entry, last.entry)) return false;
  return next.entry?.value === last.entry?.value || isRewrittenMatch(next, last);
}

/** Whether `page` is `last`, rewritten since `lastMatch` was made, as far as its loader is concerned. */
export function isRewrittenPage(page: Written, match: Match, last: Written, lastMatch: Match): boolean {
  return (
    !!match.mayBeRewritten &&
    page.madeAt > (lastMatch.madeAt as number) &&
    page.component === last.component &&
    isSameText(page.load, last.load) &&
    isSameText(page.code?.importer, last.code?.importer)
  );
}

/** The attempt for `inputs` that differ from the outlet's last. */
export function attemptFor(outlet: OwnOutlet, request: OutletRequest): Match["attempt"] {
  const isSame = isRewrittenValue(request.inputs, outlet.request?.inputs);
  outlet.rewritesWhilePending ||= isSame && request.above?.host.router?.pending.peek();
  return { isRewritten: isSame && outlet.rewritesWhilePending };
}

/** Whether `next` differs from `last` only by `inputs` that a render keeps rewriting. */
export function hasRewrittenInputs(match: Match, last: Match | undefined): boolean | undefined {
  return match.attempt.isRewritten && match.attempt !== last?.attempt && match.location === last?.location;
}

/** Whether the view of `match`, or one around it, says what its table depends on. */
export function hasInputs(match: Match): boolean {
  return !!match.outlet?.request?.inputs || (!!match.parent && hasInputs(match.parent));
}

const warned = /* @__PURE__ */ new WeakSet<object>();

/** Warns once for each view. Call this only behind a check for development. */
export function warnOfRewrite(match: Match): void {
  const { outlet = match, host, entry } = match;
  if (host.inPasses || hasInputs(match) || warned.has(outlet)) return;
  warned.add(outlet);
  warn("recreated-loader", entry?.route.source);
}

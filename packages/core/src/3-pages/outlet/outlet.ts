import { batch } from "@preact/signals-core";
import { OUTSIDE_BASE } from "../../0-routes/paths.js";
import { HELD, isBusy, isFinal } from "../../1-small/views/results.js";
import { createWaiting } from "../../1-small/views/waiting.js";
import { shallowEqual } from "../../shallow-equal.js";
import { resolverOf } from "../visits/deferred.js";
import { createMatcher } from "./matcher.js";
import { mayStart } from "./may-start.js";
import { hasRewrittenInputs, isSameOrRewritten } from "./rewritten.js";
import { createScreen, hasFallback, release } from "./screen.js";
import { createListing, outletsInside, viewsAround } from "./tree.js";
import type { Match, Outlet, OutletRequest, OwnOutlet, Result } from "./types.js";

/** Why an outlet is resolving. */
enum Reason {
  /** A render alone. That does not count as pending, or an app that shows `pending` would render for ever. */
  Repeat,
  Change,
  /** The host is holding back the swap. */
  Delayed,
}

/** The one way to resolve a page: what a view is, less the rendering. */
export function createOutlet(): Outlet {
  const outlet = {
    key: {},
    discovered: [],
    update,
    advance,
    wake,
    admits,
    retry,
    keepFor,
    close,
  } as Partial<OwnOutlet> as OwnOutlet;
  const matchFor = createMatcher(outlet);
  const [show, fail, recover] = createScreen(outlet);
  outlet.fail = fail;
  const register = createListing(outlet);
  const setWaiting = createWaiting();
  let unwatchTable: (() => void) | undefined;
  let reason = Reason.Change;

  /** A navigation, from top to bottom. */
  function update(request: OutletRequest): void {
    // In a batch, no effect can come back here before the outlet is in order.
    batch(() => {
      const overtaken = match(request);
      resolve(overtaken);
      swap();
      report();
    });
  }

  /** Makes the match for `request` the current one, and gives the one that it replaces, if any. */
  function match(request: OutletRequest, isRetry?: boolean): Match | undefined {
    const { current } = outlet;
    const next = matchFor(request, isRetry);
    outlet.request = request;
    if (outlet.keeper) keepFor(undefined);
    register(next ?? current);
    if (!next) return;

    if (!isSameOrRewritten(next, current)) {
      if (!hasRewrittenInputs(next, current)) reason = Reason.Change;
    } else if (current !== outlet.shown) {
      // A table that is written again at every render must not keep overtaking itself.
      resolve();
      swap();
    }
    outlet.current = next;
    return current;
  }

  /** Takes the current match through its guards, code and data, as far as it can go without waiting. */
  function resolve(overtaken?: Match): void {
    const current = outlet.current as Match;
    const canDiscover = !current.entry && outlet.request?.discover && current.given.rest !== OUTSIDE_BASE;
    const resolver = canDiscover ? outlet.discovery : resolverOf(current);
    let next: Result = { status: current.entry ? "ready" : "unmatched", value: current.entry?.value };

    if (resolver) {
      const isWanted = mayStart(current);
      next = resolver.resolve(current, isWanted);
      // What stops an unwanted match is dropped, since nobody is going there.
      if (!isWanted && !isBusy(next) && next.status !== "ready") next = HELD;
    }
    // A page that declares its children has no other use for the rest of the path.
    if (next.status === "unmatched" && outlet.request?.isDeclared && current.given.rest[1])
      next = { status: "not-found" };

    // Only now, so that the new match could take over its work.
    if (overtaken !== outlet.shown) release(overtaken);

    const last = outlet.progress;
    if (!shallowEqual(next, last)) outlet.progress = next;
    // The views inside are not rendered again while this one waits, but what they may do has changed.
    if (last && (overtaken || outlet.progress !== last) && !(isFinal(last) && isFinal(next))) {
      for (const inner of outletsInside(outlet)) queueMicrotask(inner.advance);
    }
  }

  /** Shows the current match if it is ready, and else takes away a page that is refused or overdue. */
  function swap(): void {
    const current = outlet.current as Match;
    const progress = outlet.progress as Result;
    const { shown } = outlet;
    const isDelayed =
      isFinal(progress) && shown && shown !== current && current.host.delaySwap?.(shown, current);
    if (isDelayed) reason = Reason.Delayed;

    if (isFinal(progress) && !isDelayed) {
      reason = Reason.Repeat;
      if (shown !== current) current.host.beforeSwap?.(current);
      show(current, progress);
      if (progress.status === "not-found" && !hasFallback(outlet)) {
        viewsAround(outlet)
          .find((outer) => hasFallback(outer) && outer.result?.status === "ready")
          ?.fail(progress);
      }
    } else if (progress.isOverdue) {
      show();
    } else if (shown && outlet.result?.status === "ready") {
      const asked = shown.location === current.location ? current : shown;
      if (resolverOf(asked)?.refuses?.(asked)) show();
    }
  }

  /** Tells the router whether this outlet is waiting. */
  function report(): void {
    const isWaiting =
      outlet.request && !outlet.keeper && (reason === Reason.Delayed || isBusy(outlet.progress as Result));
    setWaiting(isWaiting ? outlet.current?.host.router : undefined, reason === Reason.Repeat);
  }

  function advance(): void {
    const { request, keeper, progress } = outlet;
    if (!request || keeper) return;
    batch(() => {
      // A parent's refusal outranks its child's.
      request.above?.outlet?.advance();
      resolve();
      // In this order, the render is scheduled before `pending` ends.
      if (outlet.progress !== progress) request.onChange();
      report();
    });
  }

  function wake(isOutdated?: boolean): void {
    if (isOutdated) outlet.keeper?.wake(true);
    if (outlet.keeper) return;
    if (isOutdated) reason = Reason.Change;
    outlet.request?.onChange();
    if (outlet.current === outlet.shown) recover();
    // The render comes first where there is one. A server has none until every outlet is ready.
    queueMicrotask(advance);
  }

  function admits(match: Match): boolean {
    const status = outlet.progress?.status;
    // A guard that was only written again has admitted this attempt already.
    const isAskedAgain = status === "guarding" && reason === Reason.Repeat && outlet.current !== outlet.shown;
    return (
      match.attempt === outlet.current?.attempt &&
      (!match.entry || status === "ready" || status === "loading" || isAskedAgain)
    );
  }

  function retry(): void {
    const { request } = outlet;
    if (!request) return;
    request.onChange();
    batch(() => {
      resolve(match(request, true));
      show();
      report();
    });
  }

  function keepFor(keeper: Outlet | undefined): void {
    outlet.keeper = keeper;
    // Its view is no longer there to do this.
    unwatchTable?.();
    unwatchTable =
      keeper && outlet.request?.source?.subscribe((now) => now !== outlet.request?.table && wake(true));
    register();
    report();
  }

  function close(): void {
    if (outlet.keeper || !outlet.request) return;
    show();
    release(outlet.current);
    outlet.request = undefined;
    register();
    report();
  }

  return outlet;
}

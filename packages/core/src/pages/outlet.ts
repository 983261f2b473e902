import { batch } from "@preact/signals-core";
import { OUTSIDE_BASE } from "../paths/paths.js";
import type { Router } from "../routers/types.js";
import { type EntryMatch, matchEntry } from "../routes/match-routes.js";
import type { RouteTable } from "../routes/route.js";
import { hasSegments } from "../routes/segment-route.js";
import { shallowEqual } from "../shallow-equal.js";
import { createVisit, isDeferred, isSameEntry, outletPlace } from "./places.js";
import { awaitTask, ensureTask, type Task } from "./task.js";
import type { Host, Outlet, OutletRequest, Place, Visit } from "./types.js";

const registry = new WeakMap<Router | Host, Set<Outlet>>();

/** The outlets that are following a router, outer ones first. */
export function outletsOf(router: Router | Host): Set<Outlet> {
  const outlets = registry.get(router) ?? new Set();
  registry.set(router, outlets);
  return outlets;
}

/** Whether `match` has the parameters of `last`. Parsers may make new objects from the same text. */
function hasSameParams(match: EntryMatch, last: EntryMatch): boolean {
  if (!isSameEntry(match, last)) return false;
  return hasSegments(match.route) ? match.matched === last.matched : shallowEqual(match.params, last.params);
}

/** The one way to resolve a page: what a view is, less the rendering. */
export function createOutlet(): Outlet {
  const ownHost: Host = {};
  const asked = new Map<string, Task>();
  let siblings: Set<Outlet> | undefined;
  let matchedFor: unknown[] = [];
  let attempt: object;
  let stopPending: (() => void) | undefined;

  function update(request: OutletRequest, isRetry?: boolean): void {
    const { above, routed, table, inputs } = request;
    const { request: last, current, discovered } = outlet;
    const isNewTry = isRetry || (last && !shallowEqual(inputs, last.inputs));
    const hasMoved = isNewTry || above !== last?.above || routed !== last?.routed;
    outlet.request = request;

    if (hasMoved || !shallowEqual(matchedFor, [table, discovered])) {
      matchedFor = [table, discovered];
      const match = matchEntry(table as RouteTable, routed.rest) ?? matchEntry(discovered, routed.rest);
      const old = current?.match;
      const onScreen = outlet.shown?.match;
      // The page renders again only when its `params` are a new object.
      if (match && onScreen && !isNewTry && hasSameParams(match, onScreen)) match.params = onScreen.params;

      if (
        hasMoved ||
        !isSameEntry(match, old) ||
        match?.value !== old?.value ||
        match?.params !== old?.params
      ) {
        const place: Place = above ?? { host: ownHost, routed, params: {}, depth: 0, attempt: routed };
        if (isNewTry) attempt = {};
        else if (place.attempt !== current?.parent.parent?.attempt) attempt = place.attempt;
        open(createVisit(outletPlace(place, outlet, routed, attempt), match, notify), request);
      }
    }
  }

  function open(visit: Visit, { routed: { rest }, discover }: OutletRequest): void {
    const { match, host } = visit;
    siblings?.delete(outlet);
    siblings = outletsOf(host.router ?? host).add(outlet);

    if (isDeferred(match?.value)) {
      match.value.openVisit(visit);
    } else if (match || !discover || rest === OUTSIDE_BASE) {
      visit.outcome = { status: match ? "ready" : "unmatched", value: match?.value };
    } else {
      const task = ensureTask(asked.get(rest), attempt, async () => {
        const entries = (await discover(rest)) as RouteTable | undefined;
        outlet.discovered = [...outlet.discovered, ...(entries ?? [])];
      });
      asked.set(rest, task);
      awaitTask(visit, task, "unmatched");
    }

    // The old visit closes only now, so that the new one could take over its work.
    if (outlet.current !== outlet.shown) outlet.current?.close?.();
    outlet.current = visit;
  }

  function swap(): void {
    const current = outlet.current as Visit;
    const { shown } = outlet;
    const { router, delaySwap } = current.host;
    const isReady = current !== shown && current.outcome;
    const isDelayed = isReady && shown && delaySwap?.(shown, current);
    if (isReady && !isDelayed) {
      shown?.close?.();
      outlet.shown = current;
    }

    // A page written inline is resolved anew at each render. That is no load, and counting it as one
    // would make a component that shows `pending` render for ever.
    const isRepeat =
      current !== shown && shown?.attempt === attempt && isSameEntry(shown.match, current.match);
    if (isDelayed || (current.busy && !isRepeat)) {
      if (!stopPending) router?.track(new Promise<void>((resolve) => (stopPending = resolve)));
    } else {
      stopPending?.();
      stopPending = undefined;
    }
  }

  function notify(isRetry?: boolean): void {
    const { request } = outlet;
    if (!request) return;
    // In this order, the render is scheduled before `pending` ends.
    request.onChange();
    batch(() => {
      update(request, isRetry);
      swap();
    });
  }

  const outlet: Outlet = {
    discovered: [],
    update(request): void {
      // In a batch, no effect can come back here before the outlet is in order.
      batch(() => {
        update(request);
        outlet.current?.resume?.();
        swap();
      });
      if (outlet.shown) outlet.shown.isSeen = !!outlet.shown.outcome;
    },
    fail(error): void {
      const visit = (outlet.shown ?? outlet.current) as Visit;
      visit.outcome = { status: "failed", value: error };
      notify();
    },
    retry(): void {
      if (outlet.shown) outlet.shown.outcome = undefined;
      notify(true);
    },
    close(): void {
      outlet.request = undefined;
      siblings?.delete(outlet);
      outlet.current?.close?.();
      outlet.shown?.close?.();
      stopPending?.();
    },
  };
  return outlet;
}

import type { EntryMatch } from "../../0-routes/match-entry.js";
import type { RouteTable } from "../../0-routes/route.js";
import { hasSegments } from "../../0-routes/segment-route.js";
import { createMatch, entryBelow, isSameEntry, rootMatch } from "../../1-small/views/match.js";
import { deepEqual } from "../../deep-equal.js";
import { shallowEqual } from "../../shallow-equal.js";
import { resetDiscovery } from "./discovery.js";
import { attemptFor, mayBeRewritten, tick } from "./rewritten.js";
import type { Host, Match, OutletRequest, OwnOutlet } from "./types.js";

/** Gives the match for `request`, or `undefined` if the outlet's current one still stands. */
type Matcher = (request: OutletRequest, isRetry?: boolean) => Match | undefined;

/** Whether `entry` has the parameters of `last`. A parser may make new objects from the same text. */
function hasSameParams(entry: EntryMatch, last: EntryMatch): boolean {
  if (!isSameEntry(entry, last)) return false;
  if (!hasSegments(entry.route)) return shallowEqual(entry.params, last.params);
  return (
    entry.matched === last.matched &&
    ((entry.route === last.route && !entry.route.inherits) || deepEqual(entry.params, last.params))
  );
}

/** The first step of a navigation, for one outlet. */
export function createMatcher(outlet: OwnOutlet): Matcher {
  const ownHost: Host = {};
  let inputsAt = 0;
  let discovered: RouteTable | undefined;

  return (request, isRetry) => {
    const last = outlet.request;
    const hasNewInputs =
      last && !(request.above?.host.isSameInputs ?? shallowEqual)(request.inputs, last.inputs);
    const isNewAttempt = isRetry || hasNewInputs;
    const hasMoved = isNewAttempt || request.above !== last?.above || request.routed !== last?.routed;
    if (!hasMoved && request.table === last.table && discovered === outlet.discovered) return;

    const parent: Match = request.above ?? rootMatch(ownHost, request.routed);
    const madeAt = tick();
    if (hasNewInputs && !deepEqual(request.inputs, last.inputs)) {
      // Inputs that arrive with a new page above must not waste what that page loaded for this view.
      inputsAt = request.isDeclared && request.above !== last.above ? (parent.madeAt ?? 0) : madeAt;
    }
    inputsAt = Math.max(inputsAt, parent.inputsAt ?? 0);
    if (inputsAt !== outlet.current?.inputsAt) resetDiscovery(outlet);

    discovered = outlet.discovered;
    const entry =
      entryBelow(parent, request.table, request.routed) ?? entryBelow(parent, discovered, request.routed);
    // The page renders again only when its `params` are a new object.
    if (entry && outlet.shown?.entry && !isNewAttempt && hasSameParams(entry, outlet.shown.entry)) {
      entry.params = outlet.shown.entry.params;
    }
    const old = outlet.current?.entry;
    if (!hasMoved && isSameEntry(entry, old) && entry?.value === old?.value && entry?.params === old?.params)
      return;

    const inherited =
      outlet.current && parent.attempt === outlet.current.parent?.attempt
        ? outlet.current.attempt
        : parent.attempt;
    return createMatch(parent, entry, {
      given: request.routed,
      view: outlet,
      outlet,
      attempt: isRetry ? {} : hasNewInputs ? attemptFor(outlet, request) : inherited,
      madeAt,
      inputsAt,
      mayBeRewritten: mayBeRewritten(request, last),
      wake: outlet.wake,
    });
  };
}

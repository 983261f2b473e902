import type { EntryMatch } from "../../0-routes/match-entry.js";
import type { RouteTable } from "../../0-routes/route.js";
import { hasSegments } from "../../0-routes/segment-route.js";
import { createMatch, entryBelow, isSameEntry, rootMatch } from "../../1-small/views/match.js";
import { deepEqual, deepEqualBy, isSameText } from "../../deep-equal.js";
import { shallowEqual } from "../../shallow-equal.js";
import { createDiscovery, type Discovery } from "./discovery.js";
import { tick } from "./rewritten.js";
import type { Host, Match, Outlet, OutletRequest } from "./types.js";

/** The first step of a navigation, for one outlet. */
export interface Matcher {
  /** What `discover` has found under the present `inputs`. */
  discovery: Discovery;
  /** The match for `request`, or `undefined` if the outlet's current one still stands. */
  match(request: OutletRequest, isRetry?: boolean): Match | undefined;
}

/** Whether `entry` has the parameters of `last`. A parser may make new objects from the same text. */
function hasSameParams(entry: EntryMatch, last: EntryMatch): boolean {
  if (!isSameEntry(entry, last)) return false;
  if (!hasSegments(entry.route)) return shallowEqual(entry.params, last.params);
  const isDecidedByPath = entry.route === last.route && !entry.route.inherits;
  return entry.matched === last.matched && (isDecidedByPath || deepEqual(entry.params, last.params));
}

export function createMatcher(outlet: Outlet): Matcher {
  const ownHost: Host = {};
  let inputsAt = 0;
  let discovered: RouteTable = [];
  /** Whether `inputs` have been written again during a wait, as by an app that renders for `pending`. */
  let followsPending: boolean | undefined;

  function match(request: OutletRequest, isRetry?: boolean): Match | undefined {
    const { above, routed, table, inputs, source, isDeclared } = request;
    const { request: last, current, shown, wake } = outlet;
    const hasNewInputs = last && !(above?.host.isSameInputs ?? shallowEqual)(inputs, last.inputs);
    const isNewAttempt = isRetry || hasNewInputs;
    const hasMoved = isNewAttempt || above !== last?.above || routed !== last?.routed;
    if (!hasMoved && table === last.table && discovered === matcher.discovery.entries) return;

    const parent: Match = above ?? rootMatch(ownHost, routed);
    const madeAt = tick();
    const { madeAt: parentAt = 0, inputsAt: inputsAbove = 0 } = parent;
    if (hasNewInputs && !deepEqual(inputs, last.inputs)) {
      // Inputs that arrive with a new page above must not waste what that page loaded for this view.
      inputsAt = isDeclared && above !== last.above ? parentAt : madeAt;
    }
    inputsAt = Math.max(inputsAt, inputsAbove);
    if (current && inputsAt !== current.inputsAt) matcher.discovery = createDiscovery();

    discovered = matcher.discovery.entries;
    const entry = entryBelow(parent, table, routed) ?? entryBelow(parent, discovered, routed);
    // The page renders again only when its `params` are a new object.
    if (entry && shown?.entry && !isNewAttempt && hasSameParams(entry, shown.entry)) {
      entry.params = shown.entry.params;
    }
    const old = current?.entry;
    if (!hasMoved && isSameEntry(entry, old) && entry?.value === old?.value && entry?.params === old?.params)
      return;

    const inherited =
      current && parent.attempt === current.parent?.attempt ? current.attempt : parent.attempt;
    // The new value of a signal is another table. Any other may be the last one, written again.
    const isInline = isDeclared ? parent.isInline : !source || (last && last.source !== source);
    const isRewrite = hasNewInputs && !isRetry && deepEqualBy(isSameText, inputs, last.inputs);
    followsPending ||= isRewrite && parent.host.router?.pending.peek();
    const attempt = isNewAttempt ? { isRewrite: isRewrite && followsPending } : inherited;
    return createMatch(parent, entry, {
      given: routed,
      view: outlet,
      outlet,
      attempt,
      madeAt,
      inputsAt,
      isInline,
      wake,
    });
  }

  const matcher: Matcher = { discovery: createDiscovery(), match };
  return matcher;
}

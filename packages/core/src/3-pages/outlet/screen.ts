import { isSameEntry } from "../../1-small/views/match.js";
import { shallowEqual } from "../../shallow-equal.js";
import { resolverOf } from "../visits/deferred.js";
import { isSameOrRewritten } from "./rewritten.js";
import { outletsInside } from "./tree.js";
import type { Match, Outlet, OwnOutlet, Result, View } from "./types.js";

/** What changes an outlet's `shown`, `result` and `key`. It also says when the views inside have gone. */
type Screen = [
  /** Puts a match on screen with its result, or with neither takes the page off. */
  show: (match?: Match, result?: Result) => void,
  fail: Outlet["fail"],
  /** Stops showing the failure that `fail` was given. */
  recover: () => void,
];

/** The views that the page on screen brings with it, or else the one that is being waited for. */
export function pageViews(view: View): { readonly fallback?: unknown } | undefined {
  const match = view.shown ?? view.current;
  return match && resolverOf(match)?.viewsFor?.(match);
}

export function hasFallback(view: View): boolean {
  return !!(view.request?.hasFallback || pageViews(view)?.fallback);
}

export function release(match: Match | undefined): void {
  if (match) resolverOf(match)?.release?.(match);
}

export function createScreen(outlet: OwnOutlet): Screen {
  let resolved: Result | undefined;
  let failure: Result | undefined;
  /** The outlets that `failure` took off the screen. They go on watching what it came from. */
  let kept: Outlet[] = [];
  /** A change in these ends the page's stay. */
  let identity: unknown[] = [];

  function show(match?: Match, result?: Result): void {
    const { shown } = outlet;
    // A failure with views inside outlasts a mere rewriting of the page: they would load and fail again,
    // and an app that shows `pending` would render for ever.
    if (
      shown !== match &&
      !(kept[0] && result?.status === "ready" && isSameOrRewritten(match as Match, shown))
    )
      recover();

    const next = [
      result?.status,
      result?.status === "ready" && typeof result.value === "function" && result.value,
    ];
    if (!isSameEntry(match?.entry, shown?.entry) || !shallowEqual(next, identity)) {
      outlet.key = {};
      // A framework may not say so: Preact 10 never unmounts what a Suspense has set aside.
      for (const inner of outletsInside(outlet)) inner.close();
    }
    identity = next;
    resolved = result;
    outlet.shown = match;
    outlet.result = failure ?? result;
    outlet.current?.host.onShow?.();
    if (shown !== match && shown !== outlet.current) release(shown);
  }

  function fail(result: Result): void {
    for (const inner of outletsInside(outlet)) {
      inner.keepFor(outlet);
      kept.push(inner);
    }
    outlet.shown ??= outlet.current;
    outlet.result = failure = result;
    outlet.key = {};
    outlet.request?.onChange();
    outlet.current?.host.onShow?.();
  }

  function recover(): void {
    if (!failure) return;
    for (const inner of kept.filter((other) => other.keeper === outlet)) {
      inner.keepFor(undefined);
      inner.close();
    }
    kept = [];
    failure = undefined;
    outlet.result = resolved;
    outlet.key = {};
  }

  return [show, fail, recover];
}

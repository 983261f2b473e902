import { isSameEntry } from "../../1-small/views/match.js";
import { shallowEqual } from "../../shallow-equal.js";
import { resolverOf } from "../visits/deferred.js";
import { outletsInside } from "./tree.js";
import type { Match, Outlet, Result, View } from "./types.js";

/** What an outlet has on screen. It also says when the views inside have gone. */
export interface Screen extends Pick<Outlet, "shown" | "result" | "key" | "fail"> {
  /** Puts a match on screen with its result, or with neither takes the page off. */
  show(match?: Match, result?: Result): void;
  /**
   * Stops showing the failure that `fail` was given. For a mere repeat of the page, one with views inside
   * stays: they would load and fail again, and an app that shows `pending` would render for ever.
   */
  recover(isRepeat?: boolean): void;
}

/** The views that the page on screen brings with it, or else the one that is being waited for. */
export function pageViews({ shown, current }: View): { readonly fallback?: unknown } | undefined {
  const match = shown ?? current;
  return match && resolverOf(match)?.views?.(match);
}

export function hasFallback(view: View): boolean {
  return !!(view.request?.hasFallback || pageViews(view)?.fallback);
}

export function createScreen(outlet: Outlet): Screen {
  let shown: Match | undefined;
  let resolved: Result | undefined;
  let failure: Result | undefined;
  /** The outlets that `failure` took off the screen. They go on watching what it came from. */
  let kept: Outlet[] = [];
  let key = {};
  /** A change in these ends the page's stay. */
  let identity: unknown[] = [];

  return {
    get shown(): Match | undefined {
      return shown;
    },
    get result(): Result | undefined {
      return failure ?? resolved;
    },
    get key(): object {
      return key;
    },

    show(match, result): void {
      const { status, value } = result ?? {};
      const next = [status, status === "ready" && typeof value === "function" && value];
      if (!isSameEntry(match?.entry, shown?.entry) || !shallowEqual(next, identity)) {
        key = {};
        // A framework may not say so: Preact 10 never unmounts what a Suspense has set aside.
        for (const inner of outletsInside(outlet)) inner.close();
      }
      [shown, resolved, identity] = [match, result, next];
      outlet.current?.host.onShow?.();
    },

    fail(result): void {
      const inside = outletsInside(outlet);
      for (const inner of inside) inner.keepFor(outlet);
      kept.push(...inside);
      shown ??= outlet.current;
      failure = result;
      key = {};
      outlet.request?.onChange();
      outlet.current?.host.onShow?.();
    },

    recover(isRepeat): void {
      if (!failure || (isRepeat && kept.length)) return;
      for (const inner of kept.filter(({ keeper }) => keeper === outlet)) {
        inner.keepFor(undefined);
        inner.close();
      }
      [failure, kept, key] = [undefined, [], {}];
    },
  };
}

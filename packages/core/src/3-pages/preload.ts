import { batch } from "@preact/signals-core";
import type { RouteTable } from "../0-routes/route.js";
import { toLocation } from "../1-small/routers/location.js";
import { createKey } from "../1-small/routers/session.js";
import type { RouterLocation, Target } from "../1-small/routers/types.js";
import { createMatch, entryBelow, isSameEntry, rootContext, rootMatch } from "../1-small/views/match.js";
import { viewsOf } from "../1-small/views/registry.js";
import { isBusy } from "../1-small/views/results.js";
import type { Router } from "../2-reactive/types.js";
import { perObject } from "../per-object.js";
import { PRELOAD_LIFE } from "./find-call.js";
import { tick } from "./outlet/rewritten.js";
import type { Match, View } from "./outlet/types.js";
import { resolverOf } from "./visits/deferred.js";

const MAX_PRELOADS = 20;

interface Preload {
  /** Resolves when there is nothing more to wait for. */
  readonly done: Promise<void>;
  forget(): void;
}

const preloadsOf = /* @__PURE__ */ perObject(() => new Map<string, Preload>());

/** Resolves the pages for `location` as the views on screen would, but shows nothing. */
function start(router: Router, location: RouterLocation, onForget: () => void): Preload {
  const matches = new Map<View, Match>();
  let isDone = false;
  let finish = (): void => {};
  const done = new Promise<void>((resolve) => (finish = resolve));

  function matchFor(view: View, above: Match): Match {
    const entry =
      entryBelow(above, view.request?.table as RouteTable) ?? entryBelow(above, view.discovered ?? []);
    const { outlet, inputsAt, mayBeRewritten } = view.current as Match;
    return createMatch(above, entry, {
      view,
      outlet,
      madeAt: tick(),
      inputsAt,
      mayBeRewritten,
      isPreload: true,
      wake,
    });
  }

  /** Warms the views directly inside `shown`, or the outermost ones, and tells whether any must wait. */
  function warm(shown?: Match, above?: Match): boolean {
    const views = ([...viewsOf(router)] as View[]).filter((view) =>
      shown ? view.request?.above === shown : view.request?.above?.depth === 0,
    );
    const waits = views.map((view) => {
      const { host } = view.current as Match;
      const match =
        matches.get(view) ?? matchFor(view, above ?? rootMatch(host, rootContext(location), location));
      matches.set(view, match);
      const result = resolverOf(match)?.resolve(match, true);
      if (result && result.status !== "ready") return isBusy(result);
      // The views inside are known only if this entry is the one on screen.
      return !!match.entry && isSameEntry(match.entry, view.shown?.entry) && warm(view.shown, match);
    });
    return waits.includes(true);
  }

  function advance(): void {
    try {
      if (isDone || batch(warm)) return;
    } catch {
      // The navigation will meet the same error, in a view that can show it.
    }
    end();
  }

  function end(): void {
    isDone = true;
    finish();
  }

  function release(): void {
    for (const match of matches.values()) resolverOf(match)?.release?.(match);
    matches.clear();
  }

  function wake(isOutdated?: boolean): void {
    // What was fetched under a verdict must not outlive it.
    if (isOutdated) release();
    queueMicrotask(advance);
  }

  function forget(): void {
    clearTimeout(timer);
    release();
    end();
    onForget();
  }

  const timer = setTimeout(forget, PRELOAD_LIFE);
  advance();
  return { done, forget };
}

/**
 * Fetches the code and data for `to` without going there, for the navigation to take over. It obeys
 * guards and never rejects. The latest 20 are kept, for 30 seconds each.
 */
export async function preload(router: Router, to: Target | URL): Promise<void> {
  const url = router.resolve(to);
  if (!url) return;
  const preloads = preloadsOf(router);

  // A repeat takes over what is left of the earlier one's work, and asks the guards again.
  const earlier = preloads.get(url);
  const location = toLocation(url, { state: undefined, key: createKey(), kind: "push" });
  const started = start(router, location, () => {
    if (preloads.get(url) === started) preloads.delete(url);
  });
  preloads.delete(url);
  preloads.set(url, started);
  if (preloads.size > MAX_PRELOADS) [...preloads.values()][0]?.forget();

  await started.done;
  earlier?.forget();
}

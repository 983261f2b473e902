import { createMemoryRouter } from "../routers/memory-router.js";
import type { Router, RouterLocation, Target } from "../routers/types.js";
import { matchEntry } from "../routes/match-routes.js";
import type { RouteTable } from "../routes/route.js";
import { PRELOAD_LIFE } from "./jobs.js";
import { outletsOf } from "./outlet.js";
import { createVisit, isDeferred, isSameEntry, outletPlace, rootPlace } from "./places.js";
import type { Outlet, Place, Visit } from "./types.js";

const MAX_PRELOADS = 20;

interface Preload {
  readonly done: Promise<unknown>;
  forget(): void;
}

const preloadsByRouter = new WeakMap<Router, Map<string, Preload>>();

/** Opens the page that `outlet` would show below `above`, then those of the outlets inside it. */
async function warm(router: Router, outlet: Outlet, above: Place, signal: AbortSignal): Promise<unknown> {
  const { rest } = above.routed;
  const table = (outlet.request?.table ?? []) as RouteTable;
  const match = matchEntry(table, rest) ?? matchEntry(outlet.discovered, rest);
  if (!match || signal.aborted) return;

  let wake = (): void => {};
  const place = outletPlace(above, outlet);
  const visit: Visit = { ...createVisit(place, match, () => wake()), isPreload: true };
  if (isDeferred(match.value)) {
    match.value.openVisit(visit);
    signal.addEventListener("abort", () => {
      visit.close?.();
      wake();
    });
    while (visit.busy && !signal.aborted) await new Promise<void>((resolve) => (wake = resolve));
    if (visit.outcome?.status !== "ready") return;
  } else {
    visit.outcome = { status: "ready" };
  }

  // The outlets inside are known only if this entry is the one on screen.
  if (!isSameEntry(match, outlet.shown?.match)) return;
  const inner = [...outletsOf(router)].filter(({ request }) => request?.above === outlet.shown);
  return Promise.allSettled(inner.map((child) => warm(router, child, visit, signal)));
}

function start(router: Router, location: RouterLocation, onForget: () => void): Preload {
  const controller = new AbortController();
  const done = Promise.allSettled(
    [...outletsOf(router)].map((outlet) => {
      const above = outlet.request?.above;
      return above?.depth === 0 && warm(router, outlet, rootPlace(above.host, location), controller.signal);
    }),
  );

  const timer = setTimeout(forget, PRELOAD_LIFE);
  function forget(): void {
    clearTimeout(timer);
    controller.abort();
    onForget();
  }
  return { done, forget };
}

/**
 * Fetches the code and data for `to` without going there, for the navigation to take over. It obeys
 * guards and never rejects. The latest 20 are kept, for 30 seconds each.
 */
export async function preload(router: Router, to: Target): Promise<void> {
  const url = router.resolve(to);
  if (!url) return;
  const preloads = preloadsByRouter.get(router) ?? new Map<string, Preload>();
  preloadsByRouter.set(router, preloads);

  // A repeat takes over what is left of the earlier one's work, and asks the guards again.
  const earlier = preloads.get(url);
  const location: RouterLocation = { ...createMemoryRouter({ url }).location.peek(), kind: "push" };
  const started = start(router, location, () => {
    if (preloads.get(url) === started) preloads.delete(url);
  });
  preloads.delete(url);
  preloads.set(url, started);
  if (preloads.size > MAX_PRELOADS) preloads.values().next().value?.forget();

  await started.done;
  earlier?.forget();
}

import { matchRoutes } from "../0-routes/match-routes.js";
import { PatternRoute } from "../0-routes/pattern-route.js";
import { rankRoutes } from "../0-routes/rank-routes.js";
import type { Route } from "../0-routes/route.js";
import { historyRouter } from "../1-small/routers/history-router.js";
import type { RouterLocation } from "../1-small/routers/types.js";
import { fail } from "./diagnostics.js";
import { createFallback } from "./fallback.js";
import { loadScript, ownScriptsDone } from "./scripts.js";
import type { LazyHandler, LazyLocation, LazyRouter, LazyRouterOptions } from "./types.js";

type Entry = readonly [Route, LazyHandler<unknown>];

function withParams<Params>(location: RouterLocation, params: Params): LazyLocation<Params> {
  return { ...location, pathname: location.path, params };
}

function bundleBeside({ pathname }: LazyLocation): string {
  // Left on, the root's slash would make `//bundle.js`, which names a host.
  return `${pathname.replace(/\/$/, "")}/bundle.js`;
}

export function createLazyRouter(defaultRoute: string, options: LazyRouterOptions = {}): LazyRouter {
  const { defaultAction, resolver = bundleBeside, origins = [] } = options;
  historyRouter.sync();
  const fallBack = createFallback(historyRouter.href(defaultRoute), defaultAction);
  const first = historyRouter.location.peek();
  let table: Entry[] = [];
  /** The latest location, until a handler has had it. */
  let waiting: RouterLocation | undefined = first;
  let hasHandled = false;

  function dispatch(): void {
    const location = waiting;
    const match = location && matchRoutes(table, location.path);
    if (!match) return;
    waiting = undefined;
    hasHandled = true;
    try {
      match.value(location.path, withParams(location, match.params), location.state);
    } catch (error) {
      console.error(error);
    }
  }

  function isUnhandled(location: RouterLocation): boolean {
    dispatch();
    return waiting === location;
  }

  async function search(location: RouterLocation): Promise<void> {
    await ownScriptsDone();
    if (!isUnhandled(location)) return;
    const unknown = withParams(location, {});
    try {
      await loadScript(resolver(unknown), origins);
    } catch (error) {
      console.error(error);
    }
    if (isUnhandled(location)) fallBack(unknown, hasHandled);
  }

  function startSearch(location: RouterLocation): void {
    historyRouter.track(search(location).catch(console.error));
  }

  function on(pattern: string | Route, handler: Entry[1]): () => void {
    const route = typeof pattern === "string" ? new PatternRoute(pattern) : pattern;
    if (!route?.match || typeof handler !== "function") fail("bad-handler", pattern);
    const entry: Entry = [route, handler];
    table = rankRoutes([...table, entry]);
    // Not at once, since the script may go on to add a more specific pattern.
    queueMicrotask(dispatch);
    return () => {
      table = table.filter((other) => other !== entry);
    };
  }

  historyRouter.onNavigate((location) => {
    waiting = location;
    if (isUnhandled(location)) startSearch(location);
  });
  startSearch(first);

  return {
    on: on as LazyRouter["on"],
    push: (path, state) => historyRouter.push(path, { state }),
    replace: (path, state) => historyRouter.replace(path, { state }),
  };
}

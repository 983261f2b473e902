import { createHistoryRouter, createMemoryRouter, historyRouter, type Router } from "@wayside/core";
import { grow } from "@wayside/core/internal";
import { useContext, useLayoutEffect, useMemo } from "preact/hooks";
import { routerContext } from "../1-small/routing/contexts.js";
import type { Stage } from "../1-small/routing/stage.js";
import { followHistory } from "./follow-history.js";
import { hasWindow, mounted } from "./mounted.js";
import type { CustomHistory, RouterProps } from "./types.js";
import { useKept } from "./use-kept.js";

/** Where a Router gets its location. */
export interface Source {
  router: Router;
  history?: CustomHistory;
  /** The router for what is shown: another one while the `url` prop stands in for the address. */
  shown: Router;
}

/** A router at `url` that hands its first navigation to `router`, unless that is at `url` already. */
function standIn(router: Router, url: string, base: string | undefined): Router | undefined {
  const memory = createMemoryRouter({ url, base });
  const [given, actual] = [memory.location.peek(), router.location.peek()];
  if (given.path === actual.path && given.search === actual.search) return;
  memory.onNavigate((to) => router[to.kind === "push" ? "push" : "replace"](to.url, to));
  return memory;
}

export function useSource(instance: unknown, { history: ownHistory, base, url }: RouterProps): Source {
  const outer = useContext(routerContext);
  // In preact-router, the history given to one Router serves those beside it too.
  const sharedHistory = useMemo(() => mounted.peek().find((other) => other.history)?.history, []);
  const history = ownHistory ?? (outer ? undefined : sharedHistory);

  function create(stage?: Stage): Router {
    if (outer && !history && !base) return grow(outer);
    if (history) return followHistory(history, base);
    if (stage?.createRouter) return grow(stage.createRouter({ base }));
    if (!hasWindow()) return createMemoryRouter({ url: url || undefined, base });
    return base ? createHistoryRouter({ base }) : historyRouter;
  }

  const router = useKept(instance, create, [outer, history, base]);
  useLayoutEffect(() => {
    if (!history) return;
    // A page may have used the history while it mounted.
    router.sync();
    return history.listen(router.sync);
  }, [router]);

  const start = useMemo(() => {
    if (!url) return;
    router.sync();
    return { router: standIn(router, url, base), until: router.location.peek() };
  }, [router, url]);
  const shown = start?.router && start.until === router.location.value ? start.router : router;
  return { router, history, shown };
}

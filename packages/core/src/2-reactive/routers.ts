import * as hash from "../1-small/routers/hash-router.js";
import * as history from "../1-small/routers/history-router.js";
import * as memory from "../1-small/routers/memory-router.js";
import type { AddressOptions } from "../1-small/routers/types.js";
import { grow } from "./grow.js";
import type { Router } from "./types.js";

/** A router on the browser's history. */
export function createHistoryRouter(options?: AddressOptions): Router {
  return grow(history.createHistoryRouter(options));
}

/** The history router with no base. It works outside components too. */
export const historyRouter: Router = /* @__PURE__ */ grow(history.historyRouter);

/** A router that keeps the URL in the fragment. It writes `#/a` and reads `#a`, `#/a` and `#!/a`. */
export function createHashRouter(): Router {
  return grow(hash.createHashRouter());
}

/** The ready-made hash router. It works outside components too. */
export const hashRouter: Router = /* @__PURE__ */ grow(hash.hashRouter);

/** A router with a history of its own, for tests, servers and widgets. It touches no browser global. */
export function createMemoryRouter(options?: memory.MemoryRouterOptions): Router {
  return grow(memory.createMemoryRouter(options));
}

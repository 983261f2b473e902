import { browserSession } from "./browser-session.js";
import { createRouter } from "./create-router.js";
import { inDocument } from "./in-document.js";
import { pathFormat } from "./path-format.js";
import type { Router } from "./types.js";

/** A router on the browser's history. `base` may be `/app`, `/app/`, `app` or a full URL. */
export function createHistoryRouter(options?: { base?: string }): Router {
  return createRouter(browserSession, inDocument(pathFormat(options?.base)));
}

/** The history router with no base. It works outside components too. */
export const historyRouter: Router = /* @__PURE__ */ createHistoryRouter();

import { browserSession } from "./browser-session.js";
import { createRouter } from "./create-router.js";
import { inDocument } from "./in-document.js";
import { pathFormat } from "./path-format.js";
import type { SmallRouter } from "./types.js";

/** A router on the browser's history. `base` may be `/app`, `/app/`, `app` or a full URL. */
export function createHistoryRouter(options?: { base?: string }): SmallRouter {
  return createRouter(browserSession, inDocument(pathFormat(options?.base)));
}

/** The history router with no base. It works outside components too. */
export const historyRouter: SmallRouter = /* @__PURE__ */ createHistoryRouter();

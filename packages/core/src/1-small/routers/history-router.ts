import { browserSession } from "./browser-session.js";
import { createRouter } from "./create-router.js";
import { inDocument } from "./in-document.js";
import { pathFormat } from "./path-format.js";
import type { AddressOptions, SmallRouter } from "./types.js";

/** A router on the browser's history. */
export function createHistoryRouter(options?: AddressOptions): SmallRouter {
  return createRouter(browserSession, inDocument(pathFormat(options)));
}

/** The history router with no base. It works outside components too. */
export const historyRouter: SmallRouter = /* @__PURE__ */ createHistoryRouter();

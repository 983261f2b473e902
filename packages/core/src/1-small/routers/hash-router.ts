import { browserSession } from "./browser-session.js";
import { createRouter } from "./create-router.js";
import { inDocument } from "./in-document.js";
import type { AddressFormat, SmallRouter } from "./types.js";
import { normalizeUrl } from "./urls.js";

const hashFormat: AddressFormat = {
  read(address, current): string | undefined {
    if (address.pathname !== current.pathname || address.search !== current.search) return;
    // Starting with "./" keeps whatever follows from naming a scheme or a host.
    return normalizeUrl(address.hash.replace(/^#!?|^/, "./"));
  },
  write: (url) => `#${url}`,
};

/** A router that keeps the URL in the fragment. It writes `#/a` and reads `#a`, `#/a` and `#!/a`. */
export function createHashRouter(): SmallRouter {
  return createRouter(browserSession, inDocument(hashFormat));
}

/** The ready-made hash router. It works outside components too. */
export const hashRouter: SmallRouter = /* @__PURE__ */ createHashRouter();

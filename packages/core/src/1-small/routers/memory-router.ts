import { fail } from "../../diagnostics.js";
import { createRouter } from "./create-router.js";
import { checkLength } from "./limits.js";
import { createMemorySession } from "./memory-session.js";
import { pathFormat } from "./path-format.js";
import type { SmallRouter } from "./types.js";
import { NO_ORIGIN, parseUrl } from "./urls.js";

/** Options for `createMemoryRouter`. */
export interface MemoryRouterOptions {
  /** The first address, base included. An absolute URL also gives the router its origin. */
  url?: string;
  base?: string;
}

/** A router with a history of its own, for tests, servers and widgets. It touches no browser global. */
export function createMemoryRouter({ url, base }: MemoryRouterOptions = {}): SmallRouter {
  const format = pathFormat(base);
  const first = checkLength(url ?? format.write("/"));

  // As in an HTTP request, `//a/b` is a path.
  const address = parseUrl(first[0] === "/" ? NO_ORIGIN + first : first, NO_ORIGIN);
  const session = createMemorySession(address?.pathname[0] === "/" ? address : fail("external-url", first));
  return createRouter(() => session, format);
}

import { fail } from "../../diagnostics.js";
import { createRouter } from "./create-router.js";
import { checkLength } from "./limits.js";
import { createMemorySession } from "./memory-session.js";
import { pathFormat } from "./path-format.js";
import type { AddressOptions, SmallRouter } from "./types.js";
import { NO_ORIGIN, parseUrl } from "./urls.js";

/** Options for `createMemoryRouter`. */
export interface MemoryRouterOptions extends AddressOptions {
  /** The first address, base included. An absolute URL also gives the router its origin. */
  url?: string;
}

/** A router with a history of its own, for tests, servers and widgets. It touches no browser global. */
export function createMemoryRouter(options?: MemoryRouterOptions): SmallRouter {
  const format = pathFormat(options);
  const first = checkLength(options?.url ?? format.write("/"));

  // As in an HTTP request, `//a/b` is a path.
  const address = parseUrl(first[0] === "/" ? NO_ORIGIN + first : first, NO_ORIGIN);
  const session = createMemorySession(address?.pathname[0] === "/" ? address : fail("external-url", first));
  return createRouter(() => session, format);
}

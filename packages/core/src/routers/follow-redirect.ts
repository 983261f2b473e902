import { fail } from "../diagnostics.js";
import { MAX_REDIRECTS } from "./limits.js";
import type { NavigateOptions, Router, RouterLocation, Target } from "./types.js";

/** How many redirects in a row led to a location, for as long as it has not come to rest. */
const hops = new WeakMap<RouterLocation, number>();

let depth = 0;

/** For a listener: whether the navigation that it is told of is a redirect. */
export function isRedirecting(): boolean {
  return depth > 0;
}

/** Replaces the current entry without asking blockers, and throws on the 21st redirect in a row. */
export function followRedirect(router: Router, to: Target, options?: NavigateOptions): void {
  const count = (hops.get(router.location.peek()) ?? 0) + 1;
  if (count > MAX_REDIRECTS) fail("too-many-redirects", to);

  depth++;
  try {
    router.replace(to, { ...options, force: true });
  } finally {
    depth--;
  }
  const reached = router.location.peek();
  hops.set(reached, count);
  void router.settled().then(() => hops.delete(reached));
}

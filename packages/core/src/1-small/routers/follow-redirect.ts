import { fail } from "../../diagnostics.js";
import { MAX_REDIRECTS } from "./limits.js";
import type { NavigateOptions, RouterLocation, SmallRouter, Target } from "./types.js";

/** How many redirects in a row led to a location, for as long as it has not come to rest. */
const hops = new WeakMap<RouterLocation, number>();

/** What has redirected: a page's guard or loader, or something that was rendered. */
type Source = "page" | "render";

let following: Source | undefined;

/** For a listener: what has redirected, if the navigation that it is told of is a redirect. */
export function redirectSource(): Source | undefined {
  return following;
}

/** Replaces the current entry without asking blockers, and throws on the 21st redirect in a row. */
export function followRedirect(
  router: SmallRouter,
  to: Target,
  options?: NavigateOptions,
  source: Source = "render",
): void {
  const count = (hops.get(router.location.peek()) ?? 0) + 1;
  if (count > MAX_REDIRECTS) fail("too-many-redirects", to);

  const outer = following;
  following = source;
  try {
    router.replace(to, { ...options, force: true });
  } finally {
    following = outer;
  }
  const reached = router.location.peek();
  hops.set(reached, count);
  void router.settled().then(() => hops.delete(reached));
}

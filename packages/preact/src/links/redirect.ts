import { followRedirect, type NavigateOptions, type Target } from "@wayside/core";
import { useLayoutEffect } from "preact/hooks";
import { usePlace } from "../hooks/use-place.js";
import { useRouter } from "../hooks/use-router.js";
import { fromPlace } from "./from-place.js";

/** The props of Redirect. */
export interface RedirectProps extends Pick<NavigateOptions, "state" | "scroll"> {
  /** Where to go. Without a leading slash it starts from the routed path. */
  to: Target;
  /** What a server answers with: 302 unless given. */
  status?: number;
}

/** Replaces the current history entry with `to`, unless the app is already there. */
export function Redirect({ to, status, state, scroll }: RedirectProps): null {
  const place = usePlace("Redirect", (current) => current);
  const router = useRouter();
  const target = fromPlace(to, place);
  const isNeeded = router.resolve(target) !== place.location?.url;

  // A server runs no effects.
  if (isNeeded) place.host.redirect?.(target, status);
  useLayoutEffect(() => {
    // An outgoing page has no say in where the app goes.
    if (isNeeded && place.location === router.location.peek())
      followRedirect(router, target, { state, scroll });
  }, [place.location, String(target)]);
  return null;
}

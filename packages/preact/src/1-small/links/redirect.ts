import { followRedirect, type NavigateOptions, type Target } from "@wayside/core/internal/small";
import { useLayoutEffect } from "preact/hooks";
import { useRouter } from "../hooks/use-router.js";
import { useScope, useScoped } from "../hooks/use-scope.js";
import { fromMatch } from "./from-match.js";

/** The props of Redirect. */
export interface RedirectProps extends Pick<NavigateOptions, "state" | "scroll" | "focus"> {
  /** Where to go. Without a leading slash it starts from the routed path. */
  to: Target | URL;
  /** What a server answers with: 302 unless given. */
  status?: number;
}

/** Replaces the current history entry with `to`, unless the app is already there. */
export function Redirect(props: RedirectProps): null {
  if (process.env.NODE_ENV !== "production") useScope("Redirect");
  const match = useScoped((current) => current);
  const router = useRouter();
  const target = fromMatch(props.to, match);
  const isNeeded = router.resolve(target) !== match.location?.url;

  // A server runs no effects.
  if (isNeeded) match.host.redirect?.(target, props.status);
  useLayoutEffect(() => {
    // An outgoing page has no say in where the app goes.
    if (isNeeded && match.location === router.location.peek()) followRedirect(router, target, props);
  }, [match.location, `${target}`]);
  return null;
}

// The drop-in must know a Redirect among its children, and would otherwise have to carry it.
Object.assign(Redirect, { isRedirect: true });

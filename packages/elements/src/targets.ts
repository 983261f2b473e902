import { PatternRoute, type Router, splitPath } from "@wayside/core";
import {
  comparablePath,
  type LinkActivity,
  linkActivity,
  type Match,
  resolveRelative,
} from "@wayside/core/internal";

/** Makes a target with no leading slash start from the path that has been routed at `match`. */
export function fromMatch(to: string, match: Match | undefined): string {
  const router = match?.host.router;
  return router ? resolveRelative(router, to, match.routed.path) : to;
}

/** A `redirect` attribute with its `:x` and `*` segments filled in. */
export function fillTarget(to: string, params: Match["params"]): string {
  // A `?` at the end of a segment marks an optional parameter, not a query.
  const [, path = "", suffix = ""] = /^(.*?)((?:#|\?[^/?#]).*)?$/s.exec(to) ?? [];
  const segments = path
    .split("/")
    .flatMap((text) => (/^\*|:/.test(text) ? splitPath(new PatternRoute(text).format(params)) : text));
  return (segments.join("/") || (path[0] === "/" ? "/" : "")) + suffix;
}

/** Whether the router is on the path of `to` or below it. */
export function activity(router: Router, to: string): LinkActivity {
  const url = router.resolve(to);
  return url ? linkActivity(comparablePath(url), comparablePath(router.location.peek().path)) : undefined;
}

import { combinePath, decodePath, PatternRoute, type Place, type Router, splitPath } from "@wayside/core";

/** Makes a target with no leading slash start from the path that has been routed at `place`. */
export function fromPlace(to: string, place: Place | undefined): string {
  const router = place?.host.router;
  // Another scheme or host is the router's to refuse, and an absolute URL needs no starting point.
  if (!router || /^([/?#]|\s*(\\|https?:))/i.test(to) || !router.resolve(to)) return to;
  return combinePath(place.routed.path, to);
}

/** A `redirect` attribute with its `:x` and `*` segments filled in. */
export function fillTarget(to: string, params: Place["params"]): string {
  // A `?` at the end of a segment marks an optional parameter, not a query.
  const [, path = "", suffix = ""] = /^(.*?)((?:#|\?[^/?#]).*)?$/s.exec(to) ?? [];
  const segments = path
    .split("/")
    .flatMap((text) => (/^[:*]/.test(text) ? splitPath(new PatternRoute(text).format(params)) : text));
  return (segments.join("/") || (path[0] === "/" ? "/" : "")) + suffix;
}

/** Whether the router is on the path of `to` or below it. */
export function activity(router: Router, to: string): "current" | "ancestor" | undefined {
  const url = router.resolve(to);
  if (!url) return;
  const target = decodePath(url.replace(/[?#].*/s, ""));
  const current = decodePath(router.location.peek().path);
  if (target.some((segment, index) => segment !== current[index])) return;
  if (target.length === current.length) return "current";
  // Everything is below the root, which would make its link always active.
  return target.length ? "ancestor" : undefined;
}

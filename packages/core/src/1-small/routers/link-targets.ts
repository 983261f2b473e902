import { combinePath, decodeSegment, splitUrl } from "../../0-routes/paths.js";
import type { RouterLocation, SmallRouter } from "./types.js";

/** How a link relates to the current path: it leads there, to a path above it, or neither. */
export type LinkActivity = "current" | "ancestor" | undefined;

/** Makes a relative path start from `from`. Any other target is given back as it is. */
export function resolveRelative(router: SmallRouter, to: string, from: string): string {
  // Another scheme or host is the router's to refuse, and an absolute URL needs no starting point.
  if (/^([/?#]|\s*(\\|https?:))/i.test(to) || !router.resolve(to)) return to;

  const url = router.resolve(combinePath(from, to)) ?? to;
  // A URL parser reads a final `.` or `..` as a directory, but a route cares about the slash.
  if (!/(^|\/)\.\.?$/.test(splitUrl(to).path)) return url;
  const parts = splitUrl(url);
  return parts.path.replace(/(.)\/$/, "$1") + parts.search + parts.hash;
}

/** Compares a link's path with the current one. Both come from `comparablePath`. */
export function linkActivity(target: string, current: string): LinkActivity {
  if (target === current) return "current";
  // Everything is below the root, which would make its link always active.
  return target && current[target.length] === "/" && current.startsWith(target) ? "ancestor" : undefined;
}

/** Whether following `href` would run a script. Browsers ignore control characters in a scheme. */
export function isScriptUrl(href: string): boolean {
  return /^javascript:/i.test(href.replace(/[\0- ]/g, ""));
}

/** Whether `location` has the query and the fragment that `url` names, if it names them. */
export function agreesWith(url: string, location: RouterLocation): boolean {
  const { search, hash } = splitUrl(url);
  const sorted = (query: string): string => {
    const params = new URLSearchParams(query);
    params.sort();
    return `${params}`;
  };
  return (
    (!search || sorted(search) === sorted(location.search)) &&
    (!hash || decodeSegment(hash) === decodeSegment(location.hash))
  );
}

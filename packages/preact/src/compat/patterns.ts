import { PatternRoute, type RouteMatch, splitPath } from "@wayside/core";
import { matchEntry } from "@wayside/core/internal";
import type { Matches } from "./types.js";

const PARAM = /^:(.*?)([?*+]?)$/s;
const TAIL = /^:.*[*+]$/s;

/** A pattern's segments up to its first `:x*` or `:x+`, and that one. Whatever follows it is ignored. */
function splitTail(pattern: string): [head: string[], tail?: string] {
  const segments = splitPath(pattern);
  const index = segments.findIndex((segment) => TAIL.test(segment));
  return index < 0 ? [segments] : [segments.slice(0, index), segments[index]];
}

/**
 * No pattern was an error in preact-router. So that none is here, parameters go by their position,
 * whatever their names, and all else is text.
 */
function toRoute(segments: string[], children?: boolean): PatternRoute {
  const written = segments.map((segment, index) => {
    const param = PARAM.exec(segment);
    if (param) return `:${index}${param[2]}`;
    return segment.replace(/[?#:]/g, encodeURIComponent).replaceAll("*", "%2A");
  });
  return new PatternRoute(written.join("/"), { children });
}

/** Matches a whole path. What a final `:x*` or `:x+` took is also the `rest`, for the views below. */
export function matchPattern(pattern: string, path: string): RouteMatch<Matches> | undefined {
  const [head, tail] = splitTail(pattern);
  const segments = tail ? [...head, tail] : head;
  const whole = matchEntry([[toRoute(segments), pattern]], path) as RouteMatch<Matches> | undefined;
  if (!whole) return;

  const params = segments.flatMap((segment, index) => {
    const param = PARAM.exec(segment);
    return param ? [[param[1], whole.params[index]]] : [];
  });
  const { matched, rest } = (tail && toRoute(head, true).match(path)) || whole;
  return { matched, rest, params: Object.fromEntries(params) };
}

/** A pattern without its final `:x*` or `:x+`. */
export function prefixOf(pattern: string): string {
  return splitTail(pattern)[0].join("/");
}

/**
 * A string that sorts later the more specific a pattern is. Unlike in `rankRoutes`, `/a/:x?` comes
 * before `/a`, since apps written for preact-router rely on it.
 */
export function specificity(pattern: string): string {
  const weakestFirst = ["*", "+", "?", "", undefined];
  const segments = splitPath(pattern);
  // The root counts as one segment of text.
  return (segments.length ? segments : [""])
    .map((segment) => weakestFirst.indexOf(PARAM.exec(segment)?.[2]))
    .join("");
}

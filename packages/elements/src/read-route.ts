import { lazy, PatternRoute, type Route, type RouteMatch } from "@wayside/core";
import { importChunk } from "@wayside/core/internal";
import { fail } from "./diagnostics.js";
import type { ElementRoute } from "./element-route.js";

/** What an `<element-route>` said when it was read. It is replaced when an attribute changes. */
export interface Definition {
  readonly node: ElementRoute;
  readonly tag: string | null;
  readonly redirect: string | null;
}

/** A table's value is a function because that is what `lazy` resolves to. */
export type Content = () => Definition;

export type Entry = readonly [Route, unknown];

const TAIL = /(^|\/)(:[^/]+[*+]|\*)\/?$/;

/** A pattern's route, which leaves what a final `*`, `:x*` or `:x+` takes to the routers below. */
function toRoute(pattern: string): Route {
  const whole = new PatternRoute(pattern);
  if (!TAIL.test(pattern)) return whole;

  const head = new PatternRoute(pattern.replace(TAIL, ""), true);
  return {
    source: pattern,
    format: (params) => whole.format(params),
    match(path): RouteMatch | null {
      const match = whole.match(path);
      if (!match) return null;
      const { matched, rest } = head.match(path) ?? match;
      return { matched, rest, params: match.params };
    },
  };
}

/** The table entry for an `<element-route>`. Throws if its attributes make none. */
export function readRoute(node: ElementRoute, documentUrl: string): Entry {
  // Attributes serve before the element has been upgraded, too.
  const route = toRoute(node.getAttribute("path") ?? fail("no-path"));
  const source = node.getAttribute("import");
  const definition = { node, tag: node.getAttribute("element"), redirect: node.getAttribute("redirect") };
  const content: Content = () => definition;
  if (!source) return [route, content];
  const { href } = new URL(source, documentUrl);
  return [route, lazy(() => importChunk(href).then(() => content))];
}

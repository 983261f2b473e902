import { combinePath, type RouteMatch } from "@wayside/core";
import { type ComponentChildren, isValidElement, toChildArray, type VNode } from "preact";
import { matchPattern, specificity } from "./patterns.js";
import type { Matches, RoutableProps } from "./types.js";

/** The child that a Router shows for a path. */
export interface Choice {
  child: VNode<RoutableProps>;
  /** The full pattern that matched. */
  pattern: string;
  match: RouteMatch<Matches>;
}

/** The most specific match among `children`, by its own `path` or by that below `prefix`; else the default. */
export function chooseChild(children: ComponentChildren, prefix: string, path: string): Choice | undefined {
  const routes = toChildArray(children).filter(isValidElement) as VNode<RoutableProps>[];
  let best: Choice | undefined;
  let bestRank = "";

  for (const child of routes) {
    const own = child.props.path;
    if (typeof own !== "string" || child.props.default) continue;
    for (const pattern of prefix ? [own, combinePath(prefix, own)] : [own]) {
      const rank = specificity(pattern);
      const match = rank > bestRank && matchPattern(pattern, path);
      if (!match) continue;
      best = { child, pattern, match };
      bestRank = rank;
    }
  }
  return best ?? chooseDefault(routes, prefix, path);
}

function chooseDefault(routes: VNode<RoutableProps>[], prefix: string, path: string): Choice | undefined {
  const child = routes.find(({ props }) => props.default);
  if (!child) return;

  const own = child.props.path;
  const ownMatch = own && matchPattern(own, path);
  if (ownMatch) return { child, pattern: own, match: ownMatch };
  // It takes nothing but the prefix, so that a view in its place can route the rest.
  const below = matchPattern(`${prefix}/:rest*`, path);
  return below && { child, pattern: prefix, match: { ...below, params: {} } };
}

import type { RouteTable } from "./route.js";
import { hasSegments } from "./segment-route.js";

/**
 * A trie over the fixed leading segments of a table's routes. It only narrows down the candidates:
 * the routes themselves decide, so it cannot disagree with a scan.
 */
export interface IndexNode {
  /** The lowest table position at or below this node. */
  first: number;
  /** The branches for text, in lower case so that `ignoreCase` routes are found too. */
  text?: Map<string, IndexNode>;
  /** The branch for a parameter. */
  param?: IndexNode;
  /** Positions of the routes that may match a path that ends here, in order. */
  ending: number[];
  /** Those of them that may also match a path that goes on. */
  passing: number[];
}

function createNode(first: number): IndexNode {
  return { first, text: undefined, param: undefined, ending: [], passing: [] };
}

export function buildIndex(table: RouteTable): IndexNode {
  const root = createNode(0);

  table.forEach(([route], position) => {
    let node = root;
    const isFixed =
      hasSegments(route) &&
      route.segments.every((segment) => {
        if (typeof segment === "string") {
          const key = segment.toLowerCase();
          node.text ??= new Map();
          const next = node.text.get(key) ?? createNode(position);
          node.text.set(key, next);
          node = next;
        } else if (segment.min === segment.max) {
          node = node.param ??= createNode(position);
        } else {
          return false;
        }
        return true;
      }) &&
      !route.children;

    node.ending.push(position);
    if (!isFixed) node.passing.push(position);
  });
  return root;
}

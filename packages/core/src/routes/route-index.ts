import type { Route, RouteTable } from "./route.js";
import { hasSegments } from "./segment-route.js";

/** An entry in a list that is in table order. A link is cheaper to follow than an array is to open. */
export interface Candidate {
  readonly route: Route;
  readonly value: unknown;
  readonly position: number;
  readonly next: Candidate | undefined;
}

/**
 * A trie over the fixed leading segments of a table's routes. It only narrows down the candidates:
 * the routes themselves decide, so it cannot disagree with a scan.
 */
export interface IndexNode {
  /** The lowest table position at or below this node. */
  first: number;
  /** The branches for text, in lower case so that `ignoreCase` routes are found too. */
  text?: Map<string, IndexNode>;
  /** How long the text before and after is, for each such kind of parameter. Its branch is in `text`. */
  arounds?: [before: number, after: number][];
  /** The branch for a parameter. */
  param?: IndexNode;
  /** The entries that may match a path that ends here. */
  ending?: Candidate;
  /** Those of them that may also match a path that goes on. */
  passing?: Candidate;
}

function createNode(): IndexNode {
  return {
    first: 0,
    text: undefined,
    arounds: undefined,
    param: undefined,
    ending: undefined,
    passing: undefined,
  };
}

function branch(node: IndexNode, text: string): IndexNode {
  const key = text.toLowerCase();
  node.text ??= new Map();
  const next = node.text.get(key) ?? createNode();
  node.text.set(key, next);
  return next;
}

export function buildIndex(table: RouteTable): IndexNode {
  const root = createNode();

  // From the last entry to the first, since each goes to the front of its lists.
  for (let position = table.length; position--; ) {
    const [route, value] = table[position] as RouteTable[number];
    const isKnown = hasSegments(route);
    let isOpen = !isKnown || route.children;
    let node = root;

    for (const segment of isKnown ? route.segments : []) {
      if (typeof segment === "string") {
        node = branch(node, segment);
      } else if (segment.around) {
        const [{ length: before }, { length: after }] = segment.around;
        node.arounds ??= [];
        if (!node.arounds.some(([a, b]) => a === before && b === after)) node.arounds.push([before, after]);
        node = branch(node, segment.around.join("/"));
      } else if (segment.min === segment.max) {
        node = node.param ??= createNode();
      } else {
        isOpen = true;
        break;
      }
      node.first = position;
    }

    node.ending = { route, value, position, next: node.ending };
    if (isOpen) node.passing = { route, value, position, next: node.passing };
  }
  return root;
}

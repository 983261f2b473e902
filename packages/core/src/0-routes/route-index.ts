import { perObject } from "../per-object.js";
import { scan } from "./match-entry.js";
import type { Route, RouteTable } from "./route.js";
import { hasSegments, type Search } from "./segment-route.js";

/** An entry in a list that is in table order. A link is cheaper to follow than an array is to open. */
interface Candidate {
  readonly route: Route;
  readonly value: unknown;
  readonly position: number;
  readonly next: Candidate | undefined;
}

/**
 * A trie over the fixed leading segments of a table's routes. It only narrows down the candidates:
 * the routes themselves decide, so it cannot disagree with a scan.
 */
interface IndexNode {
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
  return { first: 0 };
}

function branch(node: IndexNode, text: string): IndexNode {
  const key = text.toLowerCase();
  node.text ??= new Map();
  const next = node.text.get(key) ?? createNode();
  node.text.set(key, next);
  return next;
}

function buildIndex(table: RouteTable): IndexNode {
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

/** A table this short is scanned sooner than it is indexed, which suits tables written inline. */
const SCAN_LIMIT = 16;

const indexOf = /* @__PURE__ */ perObject(buildIndex);

/** Tries only the entries that the table's index leaves. */
export const searchIndex: Search = (table, decoded, attempt) => {
  if (table.length <= SCAN_LIMIT) return scan(table, decoded, attempt);

  /** Only an entry before this position can still be the first match. */
  let limit = table.length;

  function search(node: IndexNode | undefined, depth: number): void {
    if (!node || node.first >= limit) return;
    const text = decoded[depth];
    if (text) {
      search(node.text?.get(text.toLowerCase()), depth + 1);
      for (const [before, after] of node.arounds ?? []) {
        const key = `${text.slice(0, before)}/${text.slice(text.length - after)}`;
        search(node.text?.get(key.toLowerCase()), depth + 1);
      }
      search(node.param, depth + 1);
    }
    for (let entry = text ? node.passing : node.ending; entry && entry.position < limit; entry = entry.next) {
      if (attempt(entry.route, entry.value, entry.position)) limit = entry.position;
    }
  }

  search(indexOf(table), 0);
};

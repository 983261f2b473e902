import type { ESTree } from "vite";
import { textOf, visitModule } from "../syntax.js";

/** A function that may be given to `lazy`, with what it imports. */
export interface Importer {
  readonly start: number;
  readonly end: number;
  readonly specifiers: string[];
}

function isNamedLazy(node: ESTree.Node): boolean {
  return node.type === "MemberExpression"
    ? isNamedLazy(node.property)
    : node.type === "Identifier" && node.name === "lazy";
}

/**
 * Finds the functions in a module that import others and do little else: each `() => …` with no block,
 * wherever it stands, and any function that is written as the argument of `lazy` or as a `lazy` option.
 */
export function findImporters(id: string, code: string): Importer[] {
  const functions = new Set<ESTree.Node>();
  const imports: { node: ESTree.Node; specifier: string }[] = [];
  const arrays = new Map<ESTree.Node | null, ESTree.Node>();
  const addFunction = (node?: ESTree.Node): unknown =>
    node?.type.endsWith("FunctionExpression") && functions.add(node);

  visitModule(id, code, {
    ArrowFunctionExpression: (node) => void (node.expression && !node.params.length && functions.add(node)),
    CallExpression: (node) => void (isNamedLazy(node.callee) && addFunction(node.arguments[0])),
    Property: (node) =>
      void (!node.method && node.kind === "init" && isNamedLazy(node.key) && addFunction(node.value)),
    ArrayExpression(node): void {
      for (const element of node.elements) arrays.set(element, node);
    },
    ImportExpression(node): void {
      const specifier = textOf(node.source);
      if (specifier) imports.push({ node, specifier });
    },
  });

  return [...functions].flatMap(({ start, end }) => {
    const own = imports.filter(({ node }) => node.start >= start && node.end <= end);
    // Imports in one array are made together. Of any others, it may choose one, and the rest must not style the page.
    const isCertain = new Set(own.map(({ node }) => arrays.get(node) ?? node)).size === 1;
    return isCertain ? { start, end, specifiers: own.map(({ specifier }) => specifier) } : [];
  });
}

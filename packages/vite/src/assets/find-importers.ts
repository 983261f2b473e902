import { type ESTree, parseSync, Visitor } from "vite";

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

function textOf(node: ESTree.Expression): string | undefined {
  if (node.type === "Literal" && typeof node.value === "string") return node.value;
  if (node.type === "TemplateLiteral" && !node.expressions.length)
    return node.quasis[0]?.value.cooked ?? undefined;
}

/**
 * Finds the functions in a module that import others and do little else: each `() => …` with no block,
 * wherever it stands, and any function that is written as the argument of `lazy` or as a `lazy` option.
 */
export function findImporters(id: string, code: string): Importer[] {
  const functions = new Set<ESTree.Node>();
  const imports: [position: number, specifier: string][] = [];
  const addFunction = (node?: ESTree.Node): unknown =>
    node?.type.endsWith("FunctionExpression") && functions.add(node);

  new Visitor({
    ArrowFunctionExpression: (node) => void (node.expression && !node.params.length && functions.add(node)),
    CallExpression: (node) => void (isNamedLazy(node.callee) && addFunction(node.arguments[0])),
    Property: (node) =>
      void (!node.method && node.kind === "init" && isNamedLazy(node.key) && addFunction(node.value)),
    ImportExpression({ source, start }): void {
      const specifier = textOf(source);
      if (specifier) imports.push([start, specifier]);
    },
  }).visit(parseSync(id, code, { lang: "js" }).program);

  return [...functions].flatMap(({ start, end }) => {
    const specifiers = imports.flatMap(([position, text]) =>
      position >= start && position < end ? text : [],
    );
    return specifiers.length ? { start, end, specifiers } : [];
  });
}

import { type ESTree, parseSync, Visitor, type VisitorObject } from "vite";

/** Walks a module that Vite has compiled to JavaScript. */
export function visitModule(id: string, code: string, visitor: VisitorObject): void {
  new Visitor(visitor).visit(parseSync(id, code, { lang: "js" }).program);
}

/** The text of a string that is written out in full. */
export function textOf(node: ESTree.Node | undefined): string | undefined {
  if (node?.type === "Literal" && typeof node.value === "string") return node.value;
  if (node?.type === "TemplateLiteral" && !node.expressions.length)
    return node.quasis[0]?.value.cooked ?? undefined;
}

/** Text to put into a module's code. */
export type Insertion = [position: number, text: string];

export function insertAll(code: string, insertions: Insertion[]): string {
  const sorted = insertions.sort(([a], [b]) => a - b);
  const parts = sorted.map(
    ([position, text], index) => code.slice(sorted[index - 1]?.[0] ?? 0, position) + text,
  );
  return parts.join("") + code.slice(sorted.at(-1)?.[0] ?? 0);
}

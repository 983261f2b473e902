import ts from "typescript";

const { factory } = ts;

/** Every identifier in a module, other than in its imports, by its text. */
function identifiersIn(file: ts.SourceFile): Map<string, ts.Identifier[]> {
  const found = new Map<string, ts.Identifier[]>();
  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isIdentifier(node)) found.set(node.text, [...(found.get(node.text) ?? []), node]);
    ts.forEachChild(node, visit);
  }
  visit(file);
  return found;
}

/** What to put in place of a constant's only use, if its `value` needs no name of its own. */
function replacementFor(use: ts.Identifier, value: ts.Expression): [old: ts.Node, next: ts.Node] | undefined {
  if (ts.isExportSpecifier(use.parent))
    return ts.isIdentifier(value)
      ? [use.parent, factory.createExportSpecifier(false, value.text, use.text)]
      : undefined;
  const isRead = !("name" in use.parent && use.parent.name === use);
  return isRead && ts.isRegularExpressionLiteral(value)
    ? [use, factory.createRegularExpressionLiteral(value.text)]
    : undefined;
}

/**
 * Drops the names that are only for a module's reader, which no minifier does: that of a regular expression
 * that is used once, and that under which an import is exported again.
 */
export const inlineConstants: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const identifiers = identifiersIn(file);
  const changes = new Map<ts.Node, ts.Node | undefined>();
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    const { declarations, flags } = statement.declarationList;
    const { name, initializer } = declarations[0] as ts.VariableDeclaration;
    if (!(flags & ts.NodeFlags.Const) || statement.modifiers || declarations.length > 1) continue;
    const [use, ...others] = identifiers.get(name.getText())?.filter((other) => other !== name) ?? [];
    const change = use && initializer && !others.length && replacementFor(use, initializer);
    if (change) changes.set(statement, undefined).set(...change);
  }
  const visit = (node: ts.Node): ts.Node | undefined =>
    changes.has(node) ? changes.get(node) : ts.visitEachChild(node, visit, context);
  return visit(file) as ts.SourceFile;
};

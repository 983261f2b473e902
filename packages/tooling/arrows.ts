import ts from "typescript";
import { inlineConstants } from "./inline-constants.ts";

const { factory } = ts;

function usesThis(node: ts.Node): boolean {
  const hasOwnThis = ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  return node.kind === ts.SyntaxKind.ThisKeyword || (!hasOwnThis && !!ts.forEachChild(node, usesThis));
}

function isPlain(declaration: ts.FunctionDeclaration): boolean {
  const { asteriskToken, modifiers = [] } = declaration;
  const isAtMostAsync = modifiers.every(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
  return !asteriskToken && isAtMostAsync && !ts.forEachChild(declaration, usesThis);
}

function toConstant({ name, modifiers, parameters, body }: ts.FunctionDeclaration): ts.Statement {
  const async = modifiers?.filter(ts.isModifier);
  const arrow = factory.createArrowFunction(
    async,
    undefined,
    parameters,
    undefined,
    undefined,
    body as ts.Block,
  );
  const declaration = factory.createVariableDeclaration(name as ts.Identifier, undefined, undefined, arrow);
  return factory.createVariableStatement(
    [],
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
  );
}

/** The statements of one block, with constants for its functions. Those that an earlier statement can reach come first. */
function withArrows(statements: readonly ts.Statement[]): ts.Statement[] {
  const functions = statements.filter(ts.isFunctionDeclaration);
  const reached = new Set<string>();
  function reach(node: ts.Node): void {
    if (ts.isIdentifier(node) && !reached.has(node.text)) {
      reached.add(node.text);
      functions.filter(({ name }) => name?.text === node.text).forEach(reach);
    }
    ts.forEachChild(node, reach);
  }

  const early: ts.Statement[] = [];
  const rest = statements.flatMap((statement) => {
    if (!ts.isFunctionDeclaration(statement)) reach(statement);
    if (!ts.isFunctionDeclaration(statement) || !isPlain(statement)) return statement;
    if (!reached.has(statement.name?.text as string)) return toConstant(statement);
    early.push(toConstant(statement));
    return [];
  });
  return [...early, ...rest];
}

const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => {
  function visit(original: ts.Node): ts.Node {
    const node = ts.visitEachChild(original, visit, context);
    if (ts.isSourceFile(node)) return factory.updateSourceFile(node, withArrows(node.statements));
    return ts.isBlock(node) ? factory.updateBlock(node, withArrows(node.statements)) : node;
  }
  return (file) => visit(file) as ts.SourceFile;
};

/** Writes a module's function declarations as arrow functions, which are shorter, and which no minifier does. */
export function toArrows(code: string): { code: string; map: string } {
  const { outputText, sourceMapText } = ts.transpileModule(code, {
    fileName: "module.js",
    compilerOptions: { target: ts.ScriptTarget.ESNext, verbatimModuleSyntax: true, sourceMap: true },
    transformers: { before: [inlineConstants, transformer] },
  });
  return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText as string };
}

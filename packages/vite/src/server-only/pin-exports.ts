import type { ESTree } from "vite";
import { type Insertion, insertAll, visitModule } from "../syntax.js";

/** Expressions that a bundler never takes for a constant. */
const NO_CONSTANT = /Function|Class|Object|Array/;

/**
 * A bundler copies a short constant to where it is used, and then drops its module as if nothing had used
 * it. This hides each export's value from that, and moves no line. An unused one can still be dropped.
 */
export function pinExports(id: string, code: string): string {
  const values: ESTree.Node[] = [];
  visitModule(id, code, {
    Program({ body }): void {
      const listed = body.flatMap((node) =>
        node.type === "ExportNamedDeclaration" ? node.specifiers.map(({ local }) => local) : [],
      );
      const isListed = ({ id: variable }: ESTree.VariableDeclarator): boolean =>
        listed.some((local) => "name" in local && "name" in variable && local.name === variable.name);

      for (const node of body) {
        if (node.type === "ExportDefaultDeclaration") values.push(node.declaration);
        const statement = node.type === "ExportNamedDeclaration" ? node.declaration : node;
        if (statement?.type !== "VariableDeclaration") continue;
        for (const variable of statement.declarations)
          if (variable.init && (statement !== node || isListed(variable))) values.push(variable.init);
      }
    },
  });

  const insertions = values
    .filter(({ type }) => !NO_CONSTANT.test(type))
    .flatMap(({ start, end }): Insertion[] => [
      [start, " /* @__PURE__ */ ((value) => value)("],
      [end, ")"],
    ]);
  return insertAll(code, insertions);
}

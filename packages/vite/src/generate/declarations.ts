import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { LAYOUT } from "../files/names.js";
import type { RoutesFolder } from "../files/read-folder.js";
import type { Folder, PageFile } from "../files/tree.js";
import { MODULE_PREFIX, quote, RUNTIME, TEMPLATE } from "./literals.js";

/** From Vite's root. */
const DECLARATIONS = "src/wayside-routes.d.ts";

const TEMPLATE_MODULE = `declare module ${quote(TEMPLATE)} {
  /** The text of index.html, as Vite has made it. */
  const template: string;
  export default template;
}
`;

function declareModule({ name, path }: RoutesFolder, root: Folder, from: string): string {
  const pages: string[] = [];
  const layouts: string[] = [];

  function typeOfModule(file: string): string {
    // TypeScript finds a source file by the name of its output, under every `moduleResolution`.
    const relative = posix.relative(from, `${path}/${file}`).replace(/\.(m?)tsx?$/, ".$1js");
    return `typeof import(${quote(relative.startsWith("../") ? relative : `./${relative}`)})`;
  }

  function declare(key: string, { pattern, data }: PageFile, above: string[]): string {
    const own = data ? typeOfModule(data) : above.length > 0 && "object";
    const args = [quote(pattern || "/"), own, above.length > 0 && `[${above.join(", ")}]`];
    return `    ${quote(key)}: RouteTypes<${args.filter(Boolean).join(", ")}>;\n`;
  }

  function visit({ id, layout, pages: own, folders }: Folder, above: string[]): void {
    if (layout) layouts.push(declare(`${id}/${LAYOUT}`, layout, above));
    const inside = layout?.data ? [...above, typeOfModule(layout.data)] : above;
    for (const page of own) pages.push(declare(page.pattern || "/", page, inside));
    for (const folder of folders) visit(folder, inside);
  }
  visit(root, []);

  // `href` has two signatures so that a call with no query asks nothing of `search`, which may be made with one.
  return `declare module ${quote(MODULE_PREFIX + name)} {
  import type { FileTable, RouteTypes } from ${quote(RUNTIME)};

  interface Pages {
${pages.sort().join("")}  }

  interface Files extends Pages {
${layouts.sort().join("")}  }

  /** The folder's table, for a RouterView or a page's \`children\`. */
  export const routes: FileTable;
  /** The path of a page with a query, which the \`search\` schemas of the page and its layouts check. */
  export function href<Pattern extends keyof Pages>(
    pattern: Pattern,
    params: Pages[Pattern]["href"][0],
    query: Pages[Pattern]["query"] | undefined,
  ): string;
  /** The path of a page, from where the table is mounted. */
  export function href<Pattern extends keyof Pages>(pattern: Pattern, ...params: Pages[Pattern]["href"]): string;
  /** What the guard and loader of a page or layout are given. */
  export type RouteArgs<File extends keyof Files> = Files[File]["args"];
  /** The props of a page or layout. */
  export type RouteProps<File extends keyof Files> = Files[File]["props"];
}
`;
}

/** Writes the declarations for the folders and what they hold, unless the file has them already. */
export function writeDeclarations(
  trees: ReadonlyMap<RoutesFolder, Folder>,
  root: string,
  hasServer: boolean,
): void {
  const file = posix.join(root, DECLARATIONS);
  const modules = [...trees].map(([folder, tree]) => declareModule(folder, tree, posix.dirname(file)));
  if (hasServer) modules.push(TEMPLATE_MODULE);
  if (!modules.length) return;
  const text = ["// Written by Wayside from the route files. Do not edit it.\n", ...modules.sort()].join(
    "\n",
  );
  // Git may have changed the line endings.
  if (existsSync(file) && readFileSync(file, "utf8").replaceAll("\r\n", "\n") === text) return;
  mkdirSync(posix.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

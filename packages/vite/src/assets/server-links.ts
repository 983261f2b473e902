import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { quote } from "../generate/literals.js";
import type { Links } from "./links.js";

/** The function by which a server's chunk finds a module's links. */
export const LOOK_UP = "__waysideLinks";

const DEFINITION = new RegExp(`\\nfunction ${LOOK_UP}\\([^\\n]*\\n`);
const END = /\n\/\/# sourceMappingURL=.*\n?$|$/;

/**
 * Defines that function in a finished chunk, in place of any earlier definition. It is one line at the end,
 * so that the source map stays good.
 */
export function withLinks(chunk: string, links: Links): string {
  const code = chunk.replace(DEFINITION, "");
  const cases = Object.entries(links).flatMap(([key, list]) => {
    // A page may be at any depth, so Vite has a server take a relative base for "/".
    const rooted = list.map((link) => ({ ...link, href: link.href.replace(/^\.\//, "/") }));
    return code.includes(key) ? `case ${quote(key)}: return ${JSON.stringify(rooted)};` : [];
  });
  return code.replace(
    END,
    (end) => `\nfunction ${LOOK_UP}(key) { switch (key) { ${cases.join(" ")} } }\n${end}`,
  );
}

/** Brings the links in a chunk that has been written up to date. */
export function relink(file: string, links: Links): void {
  if (!existsSync(file)) return;
  const code = readFileSync(file, "utf8");
  const next = DEFINITION.test(code) ? withLinks(code, links) : code;
  if (next !== code) writeFileSync(file, next);
}

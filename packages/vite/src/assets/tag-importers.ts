import { type Insertion, insertAll } from "../syntax.js";
import { findImporters } from "./find-importers.js";

/**
 * Gives each importer in a module an `assets` property, and moves no line. `lookUp` gives the code for the
 * links of one import, if it can have any.
 */
export async function tagImporters(
  id: string,
  code: string,
  lookUp: (specifier: string) => Promise<string | undefined>,
): Promise<string> {
  const insertions: Insertion[] = [];
  for (const { start, end, specifiers } of findImporters(id, code)) {
    const lists = (await Promise.all(specifiers.map(lookUp))).filter(Boolean);
    if (!lists.length) continue;
    // Minified code has no space after `return`, and a module may have an `Object` of its own.
    insertions.push([start, " globalThis.Object.assign("], [end, `, { assets: [${lists.join(", ")}] })`]);
  }
  return insertAll(code, insertions);
}

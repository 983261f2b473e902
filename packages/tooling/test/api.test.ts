import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { packages } from "./entries.ts";

const printer = ts.createPrinter({ removeComments: true });
/** Shared declarations are in chunks whose names change with their content. */
const withoutHashes = (text: string) => text.replace(/-[\w-]{8}(?=\.(js|d\.ts)\b)/g, "");

const files = ["core", "preact", "elements", "vite"].flatMap((name) => {
  const dist = join(packages, name, "dist");
  return readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".d.ts") && !/^(internal|runtime)/.test(file))
    .map((file) => join(dist, file));
});

function declarationsIn(file: string): string {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  // One export to a line, so that a change shows as one.
  const text = printer.printFile(source).replace(/^export \{.*/gm, (line) => line.replaceAll(", ", ",\n  "));
  return withoutHashes(text);
}

const nameOf = (file: string) =>
  withoutHashes(relative(packages, file))
    .replace(/[\\/]dist|[\\/]index|\.d\.ts/g, "")
    .replace(/[\\/]/g, "-");

test.each([...new Set(files.map(nameOf))])(
  "the declarations in %s have not changed unnoticed",
  async (name) => {
    // Two chunks may differ only by their hashes.
    const texts = files.filter((file) => nameOf(file) === name).map(declarationsIn);
    await expect(texts.sort().join("\n")).toMatchFileSnapshot(`api/${name}.txt`);
  },
);

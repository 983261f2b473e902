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

test.each(files.map((file) => relative(packages, file)))(
  "the declarations in %s have not changed unnoticed",
  async (file) => {
    const source = ts.createSourceFile(
      file,
      readFileSync(join(packages, file), "utf8"),
      ts.ScriptTarget.Latest,
    );
    const name = withoutHashes(file)
      .replace(/[\\/]dist|[\\/]index|\.d\.ts/g, "")
      .replace(/[\\/]/g, "-");
    // One export to a line, so that a change shows as one.
    const text = printer
      .printFile(source)
      .replace(/^export \{.*/gm, (line) => line.replaceAll(", ", ",\n  "));
    await expect(withoutHashes(text)).toMatchFileSnapshot(`api/${name}.txt`);
  },
);

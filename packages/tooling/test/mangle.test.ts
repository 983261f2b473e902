import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import mangle from "../mangle.json";
import { packages } from "./entries.ts";

function textIn(...folders: string[]): string {
  return folders
    .flatMap((folder) =>
      readdirSync(join(packages, folder), { recursive: true, encoding: "utf8" })
        .filter((file) => /\.tsx?$/.test(file))
        .map((file) => readFileSync(join(packages, folder, file), "utf8")),
    )
    .join("\n");
}

const namesIn = (text: string, pattern: (name: string) => string) =>
  Object.keys(mangle).filter((name) => new RegExp(pattern(name)).test(text));

// The project "built" runs the other tests on the shortened code.
test("no shortened name is written by the Vite plugin, or is looked up as a string", () => {
  const generated = readFileSync(join(packages, "vite/src/runtime/types.ts"), "utf8");
  expect(namesIn(generated, (name) => `readonly ${name}\\b`)).toEqual([]);
  const source = textIn("core/src", "preact/src", "elements/src");
  expect(namesIn(source, (name) => `"${name}" in `)).toEqual([]);
  expect(namesIn(source, (name) => `\\b${name}\\b`)).toEqual(Object.keys(mangle));
});

test("each has a short name of its own", () => {
  expect(new Set(Object.values(mangle)).size).toBe(Object.keys(mangle).length);
});

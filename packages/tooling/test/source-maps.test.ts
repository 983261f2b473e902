import { readdirSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packages } from "./entries.ts";

const read = (file: string) => readFileSync(join(packages, file), "utf8");

test.each(["core", "preact", "elements"])(
  "each source map of %s holds its TypeScript, by a relative name",
  (name) => {
    const maps = readdirSync(join(packages, name, "dist"), { recursive: true, encoding: "utf8" }).filter(
      (file) => file.endsWith(".js.map"),
    );
    expect(maps.length).toBeGreaterThan(10);
    const broken = maps.filter((file) => {
      const { sources, sourcesContent } = JSON.parse(read(`${name}/dist/${file}`));
      return sources.some(
        (source, index) => !/^\.\..*\.(tsx?|m?js)$/.test(source) || !sourcesContent?.[index],
      );
    });
    expect(broken).toEqual([]);
  },
);

test("a place in a built file leads to its line in the source", () => {
  const built = read("core/dist/0-routes/paths.js").split("\n");
  const map = new SourceMap(JSON.parse(read("core/dist/0-routes/paths.js.map")));
  const line = built.findIndex((text) => text.includes("decodeURIComponent("));
  const { originalLine } = map.findEntry(line, built[line].indexOf("decodeURIComponent("));
  expect(read("core/src/0-routes/paths.ts").split("\n")[originalLine]).toContain("decodeURIComponent(");
});

import { expect, test } from "vitest";
import { findImporters } from "../src/assets/find-importers.ts";

test.each([
  ['const é = "é"; const load = () => import("a");', '() => import("a")'],
  [
    "page(route, { lazy: async () => { return (await import(`a`)).A } })",
    "async () => { return (await import(`a`)).A }",
  ],
  ['w.lazy(() => Promise.all([import("a"), import("b")]))', '() => Promise.all([import("a"), import("b")])'],
  ['lazy(() => (isDark ? import("a") : import("b")))', undefined],
  ["lazy(() => import(name))", undefined],
  ['const App = () => { import("a") }', undefined],
])("the importer in %s is %s", (code, expected) => {
  const found = findImporters("module.js", code).map(({ start, end }) => code.slice(start, end));
  expect(found).toEqual(expected ? [expected] : []);
});

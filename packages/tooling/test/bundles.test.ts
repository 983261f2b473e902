import { join } from "node:path";
import { expect, test } from "vitest";
import { addedSize, budgets, clientBudget, laterBudgets, minify, wholeBudget } from "../bundle-size.ts";
import { entries, packages } from "./entries.ts";

const folder = join(packages, "tooling");
const bundle = async (contents: string, options = {}) => (await minify(contents, folder, options)).code;
const forBrowsers = entries.filter(({ id }) => !id.includes("vite"));
const withoutElements = forBrowsers.filter(({ id }) => !id.includes("elements"));

test.each(Object.entries(budgets))("the %s import is within its ceiling", async (_, { code, ceiling }) => {
  expect(await addedSize(code, folder)).toBeLessThanOrEqual(ceiling);
});

test("the whole main entry is within its ceilings", async () => {
  expect(await addedSize(wholeBudget.code, folder)).toBeLessThanOrEqual(wholeBudget.ceiling);
  const later = Object.values(laterBudgets);
  for (const { code, ceiling } of later)
    expect(await addedSize(code, folder, wholeBudget.code), code).toBeLessThanOrEqual(ceiling);
  const watched = [wholeBudget, ...later].flatMap(({ code }) => code.split(/\W+/));
  expect(Object.keys(await import("@wayside/preact")).filter((name) => !watched.includes(name))).toEqual([]);
});

test("hydrating through /client is within its ceiling, and brings no string renderer", async () => {
  const { code, ceiling } = clientBudget;
  expect(await addedSize(code, folder, budgets.full.code)).toBeLessThanOrEqual(ceiling);
  const filesOf = async (contents: string) => Object.keys((await minify(contents, folder)).inputs).join();
  expect(await filesOf(code)).not.toContain("render-to-string");
  expect(await filesOf(code.replace("client", "server"))).toContain("render-to-string");
});

test("the standalone file imports only what the manual says, and has all of the main entry", async () => {
  const code = await bundle('export * from "@wayside/preact/standalone"');
  const imported = new Set([...code.matchAll(/from ?"(.*?)"/g)].map(([, name]) => name));
  expect([...imported].sort()).toEqual(["@preact/signals", "preact", "preact/hooks"]);
  const [main, standalone] = await Promise.all([
    import("@wayside/preact"),
    import("@wayside/preact/standalone"),
  ]);
  expect(Object.keys(standalone).sort()).toEqual(Object.keys(main).sort());
});

test("a feature that is not imported leaves nothing behind", async () => {
  const [small, whole] = await Promise.all(
    [budgets.typical.code, 'export * from "@wayside/preact"'].map((code) => bundle(code)),
  );
  for (const trace of [
    "bad-rewrite",
    "AbortController",
    ".guard",
    "scrollRestoration",
    "beforeunload",
    "MutationObserver",
    "#!?",
    "data-wayside-head",
    "FormData",
    "bad-redirect",
    "no-page",
    "pendingAfter",
  ]) {
    expect([trace, whole.includes(trace), small.includes(trace)]).toEqual([trace, true, false]);
  }
});

test("an app that hydrates carries nothing of streams or of httpError until it imports them", async () => {
  const app = `${budgets.full.code}${clientBudget.code}export { useAction } from "@wayside/preact";`;
  const [without, using] = await Promise.all(
    [app, `${app}export { Await, httpError } from "@wayside/preact";`].map((code) => bundle(code)),
  );
  for (const trace of ["data-wayside-part", "stream-cut", "wayside-http-error"])
    expect([trace, using.includes(trace), without.includes(trace)]).toEqual([trace, true, false]);
});

test("all of /mini has no signals, undoing, outlet or adapter API, which the main entry has", async () => {
  const [small, whole] = await Promise.all(
    ["/mini", ""].map(async (entry) => {
      const { inputs } = await minify(`export * from "@wayside/preact${entry}"`, folder, { external: [] });
      return Object.keys(inputs).join();
    }),
  );
  for (const part of ["signals", "2-reactive", "3-pages", "deprecated"])
    expect([part, whole.includes(part), small.includes(part)]).toEqual([part, true, false]);
});

test.each(forBrowsers)("$id has no development message in production", async ({ id }) => {
  const sentence = /[a-z]+( [a-z]+){3}\.["' ]/;
  const [production, development] = await Promise.all(
    ["production", "development"].map((mode) => bundle(`export * from "${id}"`, { mode })),
  );
  expect(production).not.toMatch(sentence);
  expect(production).not.toMatch(/console\.warn|process\.env/);
  // The standalone file is built for production already.
  expect(sentence.test(development)).toBe(!id.endsWith("/standalone"));
});

test("nothing of the inspector reaches a production bundle", async () => {
  expect(
    (await bundle('export * from "@wayside/preact/devtools"')).replace(/import.*?;/g, "").length,
  ).toBeLessThan(60);
});

test.each(withoutElements)("importing $id touches no browser global", async ({ id }) => {
  const touched: string[] = [];
  const names = ["window", "document", "history", "location", "sessionStorage"];
  // Peers may look for a window; Wayside may not.
  await Promise.all(
    ["preact/hooks", "@preact/signals", "preact-render-to-string"].map((peer) => import(peer)),
  );
  for (const name of names)
    Object.defineProperty(globalThis, name, { configurable: true, get: () => void touched.push(name) });
  await import(id);
  for (const name of names) Reflect.deleteProperty(globalThis, name);
  expect(touched).toEqual([]);
});

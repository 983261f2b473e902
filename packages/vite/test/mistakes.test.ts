import { normalizePath } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { inRoutes, serverEntry, shows } from "./project.ts";
import { serve } from "./serve.ts";

const named = (...names: string[]) => inRoutes(Object.fromEntries(names.map((name) => [name, shows(name)])));

test.each([
  ["users.tsx", "users/index.tsx"],
  ["[id].tsx", "[slug].tsx"],
  ["(a)/about.tsx", "(b)/about.tsx"],
  ["a.jsx", "a.tsx"],
  ["_layout.jsx", "_layout.tsx"],
  ["_error.jsx", "_error.tsx"],
])("%s and %s are two files for one thing", async (first, second) => {
  const { load } = await serve(named(first, second));
  await expect(load()).rejects.toThrow(
    `duplicate-route: src/routes/${first} and src/routes/${second}\nThese`,
  );
});

test("every malformed name is reported at once", async () => {
  const names = [
    "[id.tsx",
    "[].tsx",
    "[a b].tsx",
    "[[...all]].tsx",
    "[a]-[b].tsx",
    "x[[a]].tsx",
    "[id]/[id].tsx",
    "(group).tsx",
    "(open/a.tsx",
    "()/a.tsx",
    "[__proto__].tsx",
    "a#b.tsx",
    "100%.tsx",
    "[bad/_layout.tsx",
  ];
  const { load } = await serve(named("fine.tsx", ...names));
  const { message } = await load().catch((error) => error);
  expect([...message.matchAll(/bad-file-name: src\/routes\/(.*)/g)].map(([, name]) => name)).toEqual(
    names.sort(),
  );
});

test.each([
  ["a.tsx", "// export default\nexport const A = () => 'export default'", "no-default-export"],
  ["_pending.tsx", "export default interface A {}", "no-default-export"],
  ["helpers.ts", "export const cast = <string>'a'", "no-default-export"],
  ["admin.server.ts", "export const guard = () => false", "server-guard"],
  ["admin.data.server.ts", "export const guard = () => false", "server-guard"],
  ["admin.server.data.ts", "export const guard = () => false", "no-page-for-data"],
  ["lost.data.ts", "export const guard = () => false", "no-page-for-data"],
  ["admin/_layout.data.ts", "export const guard = () => false", "no-page-for-data"],
])("%s with %j is refused", async (name, text, code) => {
  const { load } = await serve(inRoutes({ [name]: text }));
  await expect(load()).rejects.toThrow(`${code}: src/routes/${name}\n`);
});

test.each([
  "export const gaurd = () => false",
  "export function guards() {}",
  "export const loader = () => 1",
  "export default { guard: () => false }",
])("a .data file with %j does not leave its page open", async (text) => {
  const { load } = await serve({ ...named("a.tsx"), ...inRoutes({ "a.data.ts": text }) });
  await expect(load()).rejects.toThrow("bad-data-export: src/routes/a.data.ts\n");
});

test("a name that means nothing in a .data file gets one warning, and the page still works", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { get } = await serve({
    ...named("a.tsx", "b.tsx"),
    ...inRoutes({
      "a.data.ts":
        'export const load = () => "data", loader = load; export { load as laod }; export function Meta() {}',
      "b.data.ts": `export const guard = () => true, load = () => 1, action = () => 1, keep = 1, pendingAfter = 1, meta = {}, params = {}, search = {};
        export type A = 1; export interface B {} export type { C } from "./c"; type D = 1; export { type D };`,
    }),
  });
  expect(await get("/a")).toBe("200 a.tsx data");
  expect(warn.mock.calls.map(([text]) => text.split("\n")[0])).toEqual([
    "Wayside unknown-data-export: loader, laod, Meta in src/routes/a.data.ts",
  ]);
});

test("a default export may be written in any way", async () => {
  const { getAll } = await serve(
    inRoutes({
      "a.js": "const A = () => 'a'; export { A as default }",
      "b.ts": "export { default } from './a.js'",
    }),
  );
  expect(await getAll(["/a", "/b"])).toEqual({ "/a": "200 a", "/b": "200 a" });
});

test("a folder that is not there, or not named, is refused", async () => {
  await expect((await serve({})).load()).rejects.toThrow("no-routes-folder: src/routes");
  const { load } = await serve({
    ...named("a.tsx"),
    "src/server.tsx": serverEntry("routes", 'import "virtual:wayside/other"'),
  });
  await expect(load()).rejects.toThrow("unknown-folder: other");
});

test("a server that started with a mistake goes on once that is mended", async () => {
  const { get, remove, server } = await serve(named("a.tsx", "a/index.tsx"));
  await expect(get("/a")).rejects.toThrow("duplicate-route");
  await expect.poll(() => Object.values(server.watcher.getWatched()).flat()).toContain("index.tsx");
  remove("src/routes/a/index.tsx");
  await expect.poll(() => get("/a"), { timeout: 10_000 }).toBe("200 a.tsx");
});

test("a page that an editor empties before it writes it is no mistake, and causes no reload", async () => {
  const { get, write, root, server } = await serve(named("a.tsx"));
  await get("/a");
  // The hooks are called as Vite calls them, since no test could write between two of its steps.
  await server.watcher.close();
  const { watchChange, hotUpdate } = server.config.plugins.find(({ name }) => name === "wayside:routes");
  const file = normalizePath(`${root}/src/routes/a.tsx`);
  const update = (read: () => unknown) =>
    hotUpdate.call({ environment: server.environments.client }, { type: "update", file, modules: [], read });

  write(inRoutes({ "a.tsx": "" }));
  watchChange(file);
  expect(await update(async () => write(named("a.tsx")))).toBeUndefined();

  write(inRoutes({ "a.tsx": "" }));
  watchChange(file);
  await expect(update(async () => "")).rejects.toThrow("no-default-export");
});

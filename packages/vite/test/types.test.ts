import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { addSchemaLibraries, createProject, inRoutes } from "./project.ts";

const PAGE = "export default () => null;";
const files = {
  "vite.config.js": 'import { wayside } from "@wayside/vite"; export default { plugins: [wayside()] };',
  ...inRoutes({
    "index.tsx": PAGE,
    "it's é.tsx": PAGE,
    "@[user].tsx": PAGE,
    "[id]-v.tsx": PAGE,
    "docs/[...rest].tsx": PAGE,
    "(main)/users/[id]/_layout.tsx": PAGE,
    "(main)/users/[id]/_layout.data.ts": `
      import { href, type RouteArgs } from "virtual:wayside/routes";
      export const params = { id: Number };
      export const guard = () => href("/users/:id/:tab", { id: 1, tab: "a" });
      export const load = async ({ params }: RouteArgs<"/(main)/users/:id/_layout">) => ({ next: params.id + 1 });`,
    "(main)/users/[id]/[tab].data.ts": `
      import { notFound } from "@wayside/preact";
      import type { RouteArgs } from "virtual:wayside/routes";
      import { load as loadUser } from "./_layout.data";
      export const params = { tab: (text: string) => (text === "a" || text === "b" ? text : undefined) };
      export async function load({ params, dataOf }: RouteArgs<"/users/:id/:tab">) {
        return params.tab === "a" ? [params.id, (await dataOf(loadUser)).next] : notFound();
      }`,
    "(main)/users/[id]/[tab].tsx": PAGE,
  }),
  "src/uses.tsx": `
    import { PatternRoute, page, type Routes, RouterView } from "@wayside/preact";
    import { href, type RouteProps, routes } from "virtual:wayside/routes";

    const table: Routes = [...routes, page(new PatternRoute("/in", true), { children: routes })];
    export const views = [<RouterView routes={routes} />, <RouterView routes={table} />];
    export const paths: string[] = [
      href("/"), href("/it's é"), href("/docs/:rest*"), href("/@:user", { user: "ada" }), href("/{:id}-v", { id: 1 }),
    ];
    // @ts-expect-error
    href("/nothing");
    // @ts-expect-error
    href("/(main)/users/:id/_layout", { id: 1 });
    // @ts-expect-error
    href("/@:user");
    // @ts-expect-error
    href("/@:user", { name: "ada" });
    // @ts-expect-error
    href("/users/:id/:tab", { id: "1", tab: "a" });
    // @ts-expect-error
    href("/users/:id/:tab", { id: 1, tab: "c" });

    export function Tab({ params, data }: RouteProps<"/users/:id/:tab">) {
      const typed: [number, "a" | "b", number[]] = [params.id, params.tab, data];
      // @ts-expect-error
      const wrong: string = params.id;
      // @ts-expect-error
      return [typed, wrong, data.title];
    }
    export const noData = ({ data }: RouteProps<"/">): undefined => data;`,
};

function setUp(given = files) {
  const { root, remove, write } = createProject(given);
  onTestFinished(() => remove());
  const run = (script: string, ...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [`node_modules/${script}`, ...args], {
      cwd: root,
    });
    return `${status} ${stdout}${stderr}`;
  };
  const file = join(root, "src/wayside-routes.d.ts");
  return { root, write, file, run, types: () => run("@wayside/vite/bin.js", "types") };
}

test("the command writes declarations that check links, arguments and props", () => {
  const { types, run } = setUp();
  expect(types()).toBe("0 ");
  expect(run("typescript/bin/tsc")).toBe("0 ");
});

const withData = (data: Record<string, string>) =>
  inRoutes(
    Object.fromEntries(
      Object.entries(data).flatMap(([name, text]) => [
        [`${name}.tsx`, PAGE],
        [`${name}.data.ts`, `import { href } from "virtual:wayside/routes"; ${text}`],
      ]),
    ),
  );

const refused = (...calls: string[]) => calls.map((call) => `// @ts-expect-error\n${call};`).join("\n");

test("a `search` schema checks the query of its page, and a layout's of every page inside", () => {
  const { root, types, run } = setUp({
    "vite.config.js": files["vite.config.js"],
    ...inRoutes({ "index.tsx": PAGE, "shop/cart.tsx": PAGE }),
    ...withData({
      "shop/_layout": `import * as v from "valibot";
        export const search = v.object({
          currency: v.optional(v.picklist(["eur", "usd"]), "eur"),
          back: v.optional(v.string(), href("/shop/cart")),
        });`,
      "shop/[id]": `import * as v from "valibot";
        export const params = { id: Number };
        export const search = v.object({
          page: v.fallback(v.pipe(v.string(), v.transform(Number)), 1),
          sizes: v.optional(v.array(v.pipe(v.string(), v.transform(Number))), []),
          gift: v.optional(v.pipe(v.picklist(["yes", "no"]), v.transform((word) => word === "yes"))),
        });`,
      find: `import { z } from "zod";
        export const search = z.object({
          q: z.string(),
          page: z.coerce.number().catch(1),
          tags: z.array(z.enum(["a", "b"])).default([]),
          ids: z.array(z.coerce.number()).default([]),
          open: z.stringbool().optional(),
          since: z.coerce.date().optional(),
          csv: z.string().transform((text) => text.split(",")).optional(),
          unreadable: z.number().optional(),
        });`,
      renamed: `import { z } from "zod";
        export const search = z.object({ q: z.string().default("") }).transform(({ q }) => ({ text: q }));`,
      loose: 'import { z } from "zod"; export const search = z.looseObject({ q: z.string().optional() });',
    }),
    "src/uses.ts": `
      import { useSearch } from "@wayside/preact";
      import { href } from "virtual:wayside/routes";
      import { search } from "./routes/shop/_layout.data";
      href("/find");
      href("/find", undefined, undefined);
      href("/find", {}, { q: "a", page: 2, tags: ["a"], ids: [1], open: false, since: new Date(), csv: "a,b" });
      href("/find", {}, { q: null, page: undefined });
      href("/shop/:id", { id: 1 }, { currency: "usd", page: 2, sizes: [38], gift: "yes" });
      href("/shop/cart", {}, { ...useSearch(search)[0], currency: "usd" });
      href("/renamed", {}, { q: "a" });
      href("/loose", {}, { q: "a", other: 1 });
      href("/", {}, { any: [1, "a"] });
      ${refused(
        'href("/find", {}, { pgae: 2 })',
        'href("/find", {}, { page: "2" })',
        'href("/find", {}, { page: [2] })',
        'href("/find", {}, { tags: ["c"] })',
        'href("/find", {}, { tags: "a" })',
        'href("/find", {}, { ids: ["1"] })',
        'href("/find", {}, { csv: ["a", "b"] })',
        'href("/find", {}, { unreadable: 1 })',
        'href("/find", { q: "a" })',
        'href("/shop/:id", undefined, {})',
        'href("/shop/:id", { id: "1" }, {})',
        'href("/shop/:id", { id: 1 }, { currency: "gbp" })',
        'href("/shop/:id", { id: 1 }, { gift: true })',
        'href("/shop/cart", {}, { page: 2 })',
        'href("/renamed", {}, { text: "a" })',
        'href("/loose", {}, { q: 1 })',
        'href("/", {}, { any: { nested: 1 } })',
      )}`,
  });
  addSchemaLibraries(root);
  expect(types()).toBe("0 ");
  expect(run("typescript/bin/tsc")).toBe("0 ");
});

test("a `search` that is no schema checks nothing, even if it is made with a link to its own page", () => {
  const { types, run } = setUp({
    "vite.config.js": files["vite.config.js"],
    ...withData({
      text: 'export const search = href("/text");',
      helper: 'export const search = (q: string) => href("/helper", {}, { q });',
      untyped: "export const search: any = {};",
    }),
    "src/uses.ts": `
      import { href } from "virtual:wayside/routes";
      href("/text", {}, { a: 1 });
      href("/helper", {}, { a: 1 });
      href("/untyped", {}, { a: 1 });
      export const args: Parameters<typeof href> = ["/text"];
      ${refused('href("/untyped", {}, { a: {} })')}`,
  });
  expect(types()).toBe("0 ");
  expect(run("typescript/bin/tsc")).toBe("0 ");
});

test("they are the same in any folder and order, and are written only when they change", () => {
  const [first, second] = [setUp(), setUp(Object.fromEntries(Object.entries(files).reverse()))];
  first.types();
  second.types();
  expect(readFileSync(first.file, "utf8")).toBe(readFileSync(second.file, "utf8"));

  const { mtimeMs } = statSync(first.file);
  first.write({ "src/routes/index.tsx": "export default () => 1;" });
  first.types();
  expect(statSync(first.file).mtimeMs).toBe(mtimeMs);
});

test("the command fails for a mistake, another command, or a config without the plugin", () => {
  const { types, write, run } = setUp();
  write({ "src/routes/lost.data.ts": "" });
  expect(types()).toMatch(/^1 Wayside no-page-for-data: src\/routes\/lost/);
  expect(run("@wayside/vite/bin.js", "build")).toMatch(/^1 Usage/);
  write({ "vite.config.js": "export default {}" });
  expect(types()).toMatch(/^1 Wayside no-plugin/);
});

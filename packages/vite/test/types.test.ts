import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createProject, inRoutes } from "./project.ts";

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
  return { write, file, run, types: () => run("@wayside/vite/bin.js", "types") };
}

test("the command writes declarations that check links, arguments and props", () => {
  const { types, run } = setUp();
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

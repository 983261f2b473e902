import {
  matchRoutes,
  notFound,
  PatternRoute,
  preload,
  RouterView,
  rankRoutes,
  StaticRoute,
  useMatches,
} from "@wayside/preact";
import { createTable } from "@wayside/vite/runtime";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { controlled, idle, mountAt, ShowError, says } from "./support.tsx";

const code = (component) => async () => ({ default: component });
const Layout = () => (
  <div>
    <input />
    <RouterView />
  </div>
);

test("a layout stays mounted between its pages, and a page follows a parameter that the layout took", async () => {
  const Page = ({ params }) => `${params.id} ${useMatches().map(({ path }) => path)}`;
  const children = ["/a", "/b"].map((path) => ({ path, code: code(Page) }));
  const app = mountAt(
    "/1/a",
    <RouterView routes={createTable([{ path: "/:id", code: code(Layout), children }])} />,
  );
  await app.router.settled();
  const input = app.find("input");
  await app.go("/1/b");
  expect(app.text()).toBe("1 /1,/1/b");
  await app.go("/2/b");
  expect([app.text(), app.find("input") === input]).toEqual(["2 /2,/2/b", true]);
});

test("a deep link asks for the code and data of all its levels at once, and shows its page's _pending", async () => {
  const wait = controlled();
  const level = { code: wait, data: { load: wait } };
  const page = { ...level, path: "/c", views: () => ({ pending: says("page") }) };
  const routes = createTable([
    {
      ...level,
      path: "",
      views: () => ({ pending: says("root") }),
      children: [{ ...level, path: "/b", children: [page] }],
    },
  ]);
  const app = mountAt("/b/c", <RouterView routes={routes} pending={says("view")} />);
  await idle();
  expect([wait.calls.length, app.text()]).toEqual([6, "page"]);
});

test("a preload warms every level, and the navigation takes that over", async () => {
  const load = vi.fn(async () => "data");
  const children = [{ path: "/b", code: code(says("b")), data: { load } }];
  const routes = createTable([
    { path: "", code: code(says("home")) },
    { path: "/a", code: code(Layout), data: { load }, children },
  ]);
  const app = mountAt("/", <RouterView routes={routes} />);
  await preload(app.router, "/a/b");
  expect(load).toHaveBeenCalledTimes(2);
  await app.go("/a/b");
  expect([app.text(), load.mock.calls.length]).toEqual(["b", 2]);
});

test("_error takes what a page throws as it renders, and _fallback what a view inside it does not find", async () => {
  const views = () => ({ error: ShowError, fallback: says("missing") });
  const inner = createTable([{ path: "", code: code(says("inner")), data: { load: notFound } }]);
  const routes = createTable([
    {
      path: "/throws",
      views,
      code: code(() => {
        throw new Error("thrown");
      }),
    },
    { path: "/outer", views, code: code(() => <RouterView routes={inner} />) },
  ]);
  const app = mountAt("/throws", <RouterView routes={[[new StaticRoute("/"), says("home")], ...routes]} />);
  await expect.poll(app.text).toBe("thrown");
  await app.go("/outer");
  await expect.poll(app.text).toBe("missing");
});

test("layouts never change which page a path leads to, or its parameters", () => {
  const segment = fc.constantFrom("", "/a", "/b", "/:p", "/:p?", "/:p*", "/@:p");
  const { files } = fc.letrec((tie) => ({
    files: fc.array(
      fc.record({
        path: segment,
        children: fc.option(tie("files"), { nil: undefined, maxDepth: 2, freq: 2, depthIdentifier: "files" }),
      }),
      { minLength: 1, maxLength: 3 },
    ),
  }));
  const path = fc
    .array(fc.constantFrom("/a", "/b", "/@c", "/d%2Fe"), { maxLength: 4 })
    .map((parts) => parts.join("") || "/");

  const law = fc.property(files, fc.array(path, { minLength: 10 }), (shapes, paths) => {
    const flat = [];
    const toFiles = (level, pattern: string, depth: number) =>
      level.map((shape) => {
        const path = shape.path.replace(":p", `:p${depth}`);
        const data = { meta: {} };
        if (!shape.children) flat.push([new PatternRoute(pattern + path), data.meta]);
        return {
          path,
          data,
          code: code(Layout),
          children: shape.children && toFiles(shape.children, pattern + path, depth + 1),
        };
      });
    const table = createTable(toFiles(shapes, "", 0));

    function follow(level, rest: string, params = {}) {
      const match = matchRoutes(level, rest);
      const all = { ...params, ...match?.params };
      return match?.value.children
        ? follow(match.value.children, match.rest, all)
        : match && { meta: match.value.meta, all };
    }
    const spellings = (pattern: string): string[] =>
      /^[^*]*\?/.test(pattern)
        ? ["$1", ""].flatMap((first) => spellings(pattern.replace(/(\/:p\d)\?/, first)))
        : [pattern];
    const spelledOut = rankRoutes(flat).flatMap(([{ source }, meta]) =>
      spellings(source).map((pattern) => [new PatternRoute(pattern), meta]),
    );
    for (const url of paths) {
      const [expected, found] = [matchRoutes(rankRoutes(spelledOut), url), follow(table, url)];
      expect(found?.meta).toBe(expected?.value);
      expect(found?.all).toEqual(expected?.params);
    }
  });
  fc.assert(law, { seed: 14, numRuns: 1000 });
});

import { describe, expect, test } from "vitest";
import { inRoutes, serverEntry, shows, wraps } from "./project.ts";
import { serve } from "./serve.ts";

const pages = (...names: string[]) =>
  inRoutes(Object.fromEntries(names.map((name) => [`${name}.tsx`, shows(name)])));

async function expectPages(files: Record<string, string>, expected: Record<string, string>, options = {}) {
  expect(await (await serve(files, options)).getAll(Object.keys(expected))).toEqual(expected);
}

test("each kind of name is its pattern", () =>
  expectPages(
    pages(
      "index",
      "about",
      "users/[id]",
      "users/new",
      "docs/[[v]]",
      "files/[...rest]",
      "@[user]/posts",
      "(shop)/cart",
      "v[n]",
      "[name].json",
      "[id]-edit",
    ),
    {
      "/": "200 index",
      "/about/": "200 about",
      "/users/7": "200 users/[id] id=7",
      "/users/new": "200 users/new",
      "/docs": "200 docs/[[v]] v=undefined",
      "/files/a/b": "200 files/[...rest] rest=a/b",
      "/@ada/posts": "200 @[user]/posts user=ada",
      "/cart": "200 (shop)/cart",
      "/v2": "200 v[n] n=2",
      "/a.json": "200 [name].json name=a",
      "/7-edit": "200 [id]-edit id=7",
      "/nothing": "404 ",
    },
  ));

test("a name stays text, whatever it holds", async () => {
  const names = ["a b", "it's", "café", "日本語", "a (1)", "`a`", "$&", "a+b"];
  if (process.platform !== "win32") names.push('");throw("', ":id", "a*", "{x}");
  const expected = names.map((name) => [`/${encodeURIComponent(name)}`, `200 ${name.replace("&", "&amp;")}`]);
  await expectPages(pages(...names, "e\u0301t\u00e9"), {
    ...Object.fromEntries(expected),
    "/%C3%A9t%C3%A9": "200 e\u0301t\u00e9",
    "/other": "404 ",
  });
});

test("private files, tests and editors' copies are no routes", async () => {
  const ignored = [
    "_util.ts",
    "_parts/button.tsx",
    "a.test.tsx",
    "a.data.test.ts",
    "index.spec.tsx",
    "a.data.spec.ts",
    "a.spec-d.ts",
    "db.server.ts",
    "a.tsx~",
    ".#a.tsx",
    ".a.tsx.swp",
    "a.tsx.bak",
    "a.orig.tsx",
    "a_BASE_12.tsx",
    "types.d.ts",
    "a.css",
  ];
  await expectPages(
    { ...pages("a"), ...inRoutes(Object.fromEntries(ignored.map((name) => [name, "export {}"]))) },
    { "/a": "200 a" },
  );
});

test("a spec file that exports a component is a page", () =>
  expectPages(inRoutes({ "openapi.spec.tsx": shows("api") }), { "/openapi.spec": "200 api" }));

test("the most specific page wins, whichever layouts the others are in", () =>
  expectPages(
    {
      ...pages(
        "(a)/[slug]",
        "(a)/first",
        "(b)/second",
        "users/[id]/index",
        "users/[id]/posts",
        "users/new",
        "[x]/[y]/edit",
      ),
      ...inRoutes({
        "(a)/_layout.tsx": wraps("a"),
        "(b)/_layout.tsx": wraps("b"),
        "users/[id]/_layout.tsx": wraps("user"),
      }),
    },
    {
      "/first": "200 a((a)/first)",
      "/second": "200 b((b)/second)",
      "/third": "200 a((a)/[slug] slug=third)",
      "/users/new": "200 users/new",
      "/users/new/posts": "200 user(users/[id]/posts id=new)",
      "/users/7": "200 user(users/[id]/index id=7)",
      "/users/7/edit": "200 [x]/[y]/edit x=users y=7",
    },
  ));

test("a layout's optional or rest parameter leaves its page what that needs", () =>
  expectPages(
    {
      ...pages("[[lang]]/about", "[[lang]]/index", "files/[...path]/edit"),
      ...inRoutes({ "[[lang]]/_layout.tsx": wraps("lang"), "files/[...path]/_layout.tsx": wraps("file") }),
    },
    {
      "/about": "200 lang([[lang]]/about lang=undefined)",
      "/de/about": "200 lang([[lang]]/about lang=de)",
      "/de": "200 lang([[lang]]/index lang=de)",
      "/files/a%2Fb/edit/edit": "200 file(files/[...path]/edit path=a/b/edit)",
    },
  ));

test("a parser applies wherever its parameter was taken, once, and a refusal goes on to the next page", () =>
  expectPages(
    {
      ...pages("a/[id]/index", "a/[id]/[tab]", "a/[id]/posts", "b/[id]/index"),
      ...inRoutes({
        "a/[id]/_layout.tsx": wraps("a"),
        "a/[id]/posts.data.ts":
          "export const params = { id: Number }; export const load = ({ params }) => params.id + 1",
        "b/[id]/_layout.tsx": wraps("b"),
        "b/[id]/_layout.data.ts": "export const params = { id: (text) => text.length }",
        "b/[id]/index.data.ts": "export const params = { id: () => undefined }",
      }),
    },
    {
      "/a/7": "200 a(a/[id]/index id=7)",
      "/a/7/posts": "200 a(a/[id]/posts id=#7 8)",
      "/a/x/posts": "200 a(a/[id]/[tab] id=x tab=posts)",
      "/b/abc": "200 b(b/[id]/index id=#3)",
    },
  ));

test("the nearest of each view applies, and sets the status", () =>
  expectPages(
    {
      ...pages(
        "_fallback",
        "_error",
        "_denied",
        "shop/_fallback",
        "shop/_error",
        "shop/fails",
        "shop/missing",
        "admin/index",
        "admin/_denied",
        "users/[id]/index",
        "users/[id]/fails",
        "(g)/one",
        "(g)/_fallback",
      ),
      ...inRoutes({
        "_layout.tsx": wraps("root"),
        "(g)/_layout.tsx": wraps("g"),
        "users/[id]/_layout.tsx": wraps("user"),
        "admin/_layout.tsx": wraps("admin"),
        "admin/_layout.data.ts": "export const guard = () => false",
        "shop/fails.data.ts": "export function load() { throw new Error('no') }",
        "users/[id]/fails.data.ts": "export function load() { throw new Error('no') }",
        "shop/missing.data.ts": "export { notFound as load } from '@wayside/preact'",
      }),
    },
    {
      "/": "404 root(_fallback)",
      "/nothing/here": "404 root(_fallback)",
      "/shop/nothing": "404 root(shop/_fallback)",
      "/shop/missing": "404 root(shop/_fallback)",
      "/shop/fails": "500 root(shop/_error)",
      "/users/7/nothing": "404 root(user(_fallback))",
      "/users/7/fails": "500 root(user(_error))",
      "/admin": "403 root(admin/_denied)",
      "/admin/nothing": "403 root(admin/_denied)",
    },
  ));

test.each([
  ["in order", "[...routes, ...more, ...own]"],
  ["ranked again", "rankRoutes([...routes, ...more, ...own])"],
])("tables stand beside each other and hand-written entries, %s, and mount anywhere", (_, table) =>
  expectPages(
    {
      ...pages("about", "_fallback"),
      "src/routes/_layout.tsx": wraps("root"),
      "src/features/more/extra.tsx": shows("extra"),
      "src/server.tsx": serverEntry(
        table,
        `import { routes as more } from "virtual:wayside/more";
        const own = [
          [new wayside.PatternRoute("/own"), () => "own"],
          wayside.page(new wayside.PatternRoute("/t/:tenant", true), { children: routes }),
        ];`,
      ),
    },
    {
      "/about": "200 root(about)",
      "/extra": "200 extra",
      "/own": "200 own",
      "/t/acme/about": "200 root(about tenant=acme)",
      "/t/acme/nothing": "404 root(_fallback)",
      "/nothing": "404 root(_fallback)",
    },
    { folders: { routes: "src/routes/", more: "src\\features\\more" } },
  ),
);

test("a guard runs before its page's code, and may be imported before the table that it imports", async () => {
  const { load, get } = await serve(
    inRoutes({
      "secret.tsx": "throw new Error('imported'); export default () => null",
      "secret.data.ts": `
        import { href } from "virtual:wayside/routes";
        const signIn = href("/sign-in/:from", { from: "a b" });
        export const guard = () => signIn;`,
    }),
  );
  await load("/src/routes/secret.data.ts");
  expect(await get("/secret")).toBe("302 /sign-in/a%20b");
  const { href } = await load();
  expect(() => href("/users/:id", {})).toThrow("bad-param: id");
});

test("a server sees files come and go", async () => {
  const { get, write, remove, server } = await serve(pages("a"));
  expect(await get("/new/b")).toBe("404 ");
  await expect.poll(() => Object.keys(server.watcher.getWatched()).join()).toContain("routes");
  write(pages("new/b"));
  await expect.poll(() => get("/new/b"), { timeout: 10_000 }).toBe("200 new/b");
  remove("src/routes/new");
  await expect.poll(() => get("/new/b"), { timeout: 10_000 }).toBe("404 ");
});

test("layouts with one pattern save their data under different names", async () => {
  const layouts = ["(a)", "(b)"].flatMap((group) => [
    [`${group}/_layout.tsx`, wraps(group)],
    [`${group}/_layout.data.ts`, "export const load = () => 1"],
  ]);
  const { load } = await serve({ ...pages("(a)/a", "(b)/b"), ...inRoutes(Object.fromEntries(layouts)) });
  const { render } = await load();
  const namesAt = async (url: string) =>
    Object.keys(JSON.parse(/>(.*)</.exec((await render(url)).script)[1]).loads);
  expect([await namesAt("/a"), await namesAt("/b")]).toEqual([
    [".0 1 routes/(a)/_layout "],
    [".0 1 routes/(b)/_layout "],
  ]);
});

describe("below an optional parameter", () => {
  const inLanguage = (...names: string[]) =>
    inRoutes({
      "[[lang]]/_layout.tsx": wraps("L"),
      "[[lang]]/_layout.data.ts": "export const params = { lang: (text) => text.match(/^(en|de)$/)?.[0] }",
      ...Object.fromEntries(names.map((name) => [`[[lang]]/${name}.tsx`, shows(name)])),
    });

  test("a segment that its parser refuses is left to the page", async () => {
    const { getAll } = await serve(inLanguage("index", "[slug]", "[kind]/[[page]]/list", "_fallback"));
    const expected = {
      "/": "200 L(index lang=undefined)",
      "/en": "200 L(index lang=en)",
      "/news": "200 L([slug] lang=undefined slug=news)",
      "/de/en": "200 L([slug] lang=de slug=en)",
      "/hats/2/list": "200 L([kind]/[[page]]/list lang=undefined kind=hats page=2)",
      "/en/hats/list": "200 L([kind]/[[page]]/list lang=en page=undefined kind=hats)",
      "/no/such": "404 L(_fallback)",
    };
    expect(await getAll(Object.keys(expected))).toEqual(expected);
  });

  test("a page is as specific as it would be without it", async () => {
    const { getAll } = await serve({
      ...inLanguage("about", "[...path]"),
      ...inRoutes({ "[user].tsx": shows("user") }),
    });
    expect(await getAll(["/about", "/ada", "/a/b"])).toEqual({
      "/about": "200 L(about lang=undefined)",
      "/ada": "200 user user=ada",
      "/a/b": "200 L([...path] lang=undefined path=a/b)",
    });
  });
});

test("of two groups' fallbacks for one path, the one with no guard is shown", async () => {
  const { get } = await serve(
    inRoutes({
      "(app)/_layout.tsx": wraps("app"),
      "(app)/_layout.data.ts": 'export const guard = () => "/login"',
      "(app)/_fallback.tsx": shows("missing"),
      "(site)/_layout.tsx": wraps("site"),
      "(site)/_fallback.tsx": shows("missing"),
    }),
  );
  expect(await get("/nothing")).toBe("404 site(missing)");
});

test("within one page, earlier parameters take as much as they can", async () => {
  const { getAll } = await serve(
    inRoutes({
      "shop/[[kind]]/[[sort]].tsx": shows("shop"),
      "shop/[[kind]]/[[sort]].data.ts": "export const params = { sort: (text) => text.toLowerCase() }",
      "files/[...path]/[[revision]].tsx": shows("file"),
    }),
  );
  expect(await getAll(["/shop/hats", "/files/a/b"])).toEqual({
    "/shop/hats": "200 shop sort=undefined kind=hats",
    "/files/a/b": "200 file revision=undefined path=a/b",
  });
});

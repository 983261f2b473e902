import { wayside } from "@wayside/vite";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { PRERENDER, SERVER, setUp } from "./built-app.ts";
import { createProject, shows } from "./project.ts";

test("a server's page links the code and styles of what it shows, and of nothing else", () => {
  const { build, headAt, linkedBy, list, read } = setUp();
  expect(build(...SERVER)).toContain("no-client-build");
  expect(build()).toBe("0 ");
  expect(build(...SERVER)).toBe("0 ");

  const linked = (url: string) => linkedBy(headAt(`/app${url}`));
  expect(linked("/one")).toEqual({ styles: ["shared", "one"], pages: ["ONE"] });
  expect(linked("/own")).toEqual({ styles: ["own", "widget"], pages: ["OWN", "WIDGET"] });
  expect(linked("/secret")).toEqual({ styles: [], pages: [] });

  const chunks = list()
    .filter((name) => name.endsWith(".js"))
    .map(read);
  expect(
    chunks.flatMap((code) => code.match(/\b(HOME|ONE|TWO|USER|SECRET)\b/g)?.join() ?? []).sort(),
  ).toEqual(["HOME", "ONE", "SECRET", "TWO", "USER"]);
  expect(chunks.join()).not.toMatch(/waysideAssets|location\.reload/);
});

test("prerendering reaches the static routes that nothing links to, and links each one's files", () => {
  const { build, list, read, linkedBy } = setUp({ preset: PRERENDER });
  expect(build()).toBe("0 ");
  const paths = ["", "deep/café/", "one/", "secret/", "terms/", "two/"];
  expect(
    list()
      .filter((name) => name.endsWith(".html"))
      .sort(),
  ).toEqual([...paths, ...paths.map((path) => `mounted/${path}`)].map((path) => `${path}index.html`).sort());
  expect(read("secret/index.html")).not.toContain("SECRET");
  expect(linkedBy(read("one/index.html"))).toEqual({ styles: ["global", "shared", "one"], pages: ["ONE"] });
});

test("prerendering warns of the files that only say that a page was not found, other than the host's", () => {
  const { build } = setUp({
    preset: PRERENDER.replace("enabled", 'additionalPrerenderRoutes: ["/404.html", "/app/one"], enabled'),
    more: { "src/routes/index.tsx": 'export default () => <a href="/app/caf%C3%A9">a typo</a>;' },
  });
  expect(build()).toMatch(/^0 Wayside missing-page: app\/one\/index.html, café\/index.html\n/);
});

test.each([
  ["is minified", 'export function a(){return()=>import("./b.js")}export default()=>import("./b.js")'],
  [
    "imports what is not bundled",
    'export function a(){return()=>import("node:os")}export default()=>import("./b.js")',
  ],
  [
    "has an Object of its own",
    'const Object = 1; export const a = () => () => import("./b.js"); export default a(Object);',
  ],
])("a module that %s runs in a server's bundle", (_, code) => {
  const { build, headAt } = setUp({
    more: {
      "src/a.js": code,
      "src/b.js": "export const b = 1;",
      "src/server.tsx": 'import b, { a } from "./a.js"; await a()(); console.log((await b()).b);',
    },
  });
  expect(build(...SERVER)).toBe("0 ");
  expect(headAt("/")).toBe("1\n");
});

test("a mistake fails the build", () => {
  expect(setUp({ more: { "src/routes/one/index.tsx": shows("again") } }).build()).toMatch(
    /^1 .*duplicate-route/s,
  );
});

test.each([{ build: { outDir: "out" } }, { environments: { client: { build: { outDir: "out" } } } }])(
  "the preview answers as a static host does, below a base, with %j",
  async (config) => {
    const pages = ["index.html", "404.html", "about/index.html", "café/index.html"];
    const { root, remove } = createProject(Object.fromEntries(pages.map((name) => [`out/${name}`, name])));
    const server = await preview({
      ...config,
      root,
      base: "/app/",
      configFile: false,
      plugins: [wayside()],
      preview: { host: "127.0.0.1", port: 0 },
    });
    onTestFinished(() => server.close().then(() => remove()));

    const answers = ["", "about?q=1", "about/", "caf%C3%A9", "nothing"].map(async (path) => {
      const response = await fetch(server.resolvedUrls.local[0] + path);
      return `${response.status} ${await response.text()}`;
    });
    expect(await Promise.all(answers)).toEqual([
      "200 index.html",
      "200 about/index.html",
      "200 about/index.html",
      "200 café/index.html",
      "404 404.html",
    ]);
  },
);

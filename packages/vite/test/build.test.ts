import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { wayside } from "@wayside/vite";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createProject, inRoutes, shows, wraps } from "./project.ts";

const styled = (name: string, ...sheets: string[]) =>
  sheets.map((sheet) => `import "/src/${sheet}.css";`).join("") + shows(name);
const sheets = ["global", "shared", "one", "own", "widget"];

const files = {
  ...Object.fromEntries(sheets.map((name) => [`src/${name}.css`, `.${name}{color:red}`])),
  ...inRoutes({
    "_layout.tsx": wraps("root"),
    "index.tsx": shows("HOME"),
    "one.tsx": styled("ONE", "global", "shared", "one"),
    "two.tsx": styled("TWO", "shared"),
    "deep/café.tsx": shows("CAFE"),
    "[[lang]]/terms.tsx": shows("TERMS"),
    "users/[id].tsx": shows("USER"),
    "secret.tsx": shows("SECRET"),
    "secret.data.ts": "export const guard = () => false",
  }),
  "src/own.tsx": `import "./own.css"; import { lazy } from "@wayside/preact";
    const Widget = lazy(async function () { return (await import("./widget")).Widget; });
    export const Own = () => <p>OWN<Widget /></p>;`,
  "src/widget.tsx": 'import "./widget.css"; export const Widget = () => "WIDGET";',
  "src/app.tsx": `
    import { HistoryRouter, RouterView, PatternRoute, page } from "@wayside/preact";
    import { routes } from "virtual:wayside/routes";
    export const table = [
      page(new PatternRoute("/own"), { lazy: () => import("./own").then(({ Own }) => Own) }),
      page(new PatternRoute("/mounted", true), { children: routes }),
      ...routes,
    ];
    export const app = <HistoryRouter base={import.meta.env.BASE_URL}><RouterView routes={table} /></HistoryRouter>;`,
  "src/main.tsx": `import "./global.css"; import { hydrateRoute } from "@wayside/preact/client"; import { app, table } from "./app";
    hydrateRoute(app, document.body, { routes: table });`,
  "src/prerender.tsx": `import { prerenderRoute } from "@wayside/preact/server"; import { app } from "./app";
    export const prerender = ({ url }) => prerenderRoute(app, { url, base: "/app/" });`,
  "src/server.tsx": `import { renderRoute } from "@wayside/preact/server"; import { app } from "./app";
    console.log((await renderRoute(app, { url: process.argv[2] })).head);`,
  "index.html":
    '<!doctype html><head><script type="module" src="/src/main.tsx"></script></head><body></body>',
};

function setUp(preset: string, more = {}) {
  const { root, remove } = createProject({
    ...files,
    ...more,
    "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
      export default { base: "/app/", cacheDir: ".cache", plugins: [preact(${preset}), wayside()] };`,
  });
  onTestFinished(() => remove());
  const env = { ...process.env, NODE_ENV: "production" };
  const read = (url: string) => readFileSync(join(root, "dist", url.replace("/app/", "")), "utf8");
  return {
    root,
    read,
    list: () =>
      readdirSync(join(root, "dist"), { recursive: true, encoding: "utf8" }).map((name) =>
        name.replaceAll(sep, "/"),
      ),
    build(...args: string[]) {
      const { status, stderr } = spawnSync(
        process.execPath,
        ["node_modules/vite/bin/vite.js", "build", ...args],
        { cwd: root, env },
      );
      return `${status} ${stderr}`;
    },
    /** What the files hold that some markup links to. Reading one that does not exist throws. */
    linkedBy(markup: string) {
      const text = (rel: string) =>
        [...markup.matchAll(new RegExp(`rel="${rel}" crossorigin href="(.*?)"`, "g"))]
          .map(([, url]) => read(url))
          .join();
      return {
        styles: [...text("stylesheet").matchAll(/\.(\w+)\{/g)].map(([, name]) => name),
        pages: text("modulepreload").match(/\b(HOME|ONE|TWO|OWN|WIDGET|SECRET|USER)\b/g) ?? [],
      };
    },
  };
}

test("a server's page links the code and styles of what it shows, and of nothing else", () => {
  const { root, build, linkedBy, list, read } = setUp("");
  expect(build("--ssr", "src/server.tsx", "--outDir", "server")).toContain("no-client-build");
  expect(build()).toBe("0 ");
  expect(build("--ssr", "src/server.tsx", "--outDir", "server")).toBe("0 ");

  const linked = (url: string) =>
    linkedBy(
      execFileSync(process.execPath, ["server/server.js", `/app${url}`], { cwd: root, encoding: "utf8" }),
    );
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
  const { build, list, read, linkedBy } = setUp(
    '{ prerender: { enabled: true, prerenderScript: process.cwd() + "/src/prerender.tsx" } }',
  );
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

test("a mistake fails the build", () => {
  expect(setUp("", { "src/routes/one/index.tsx": shows("again") }).build()).toMatch(/^1 .*duplicate-route/s);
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

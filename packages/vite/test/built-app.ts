import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { onTestFinished } from "vitest";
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
    export const prerender = ({ url }) => prerenderRoute(app, { url, base: import.meta.env.BASE_URL });`,
  "src/server.tsx": `import { renderRoute } from "@wayside/preact/server"; import { app } from "./app";
    console.log((await renderRoute(app, { url: process.argv[2] })).head);`,
  "index.html":
    '<!doctype html><head><script type="module" src="/src/main.tsx"></script></head><body></body>',
};

export const PRERENDER =
  '{ prerender: { enabled: true, prerenderScript: process.cwd() + "/src/prerender.tsx" } }';
export const SERVER = ["--ssr", "src/server.tsx", "--outDir", "server"];

/** An app to build, for one test. `preset` is the code of the preset's options, and `config` of more fields. */
export function setUp({ preset = "", config = "", more = {} } = {}) {
  const { root, write, remove } = createProject({
    ...files,
    ...more,
    "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
      export default { base: "/app/", cacheDir: ".cache", plugins: [preact(${preset}), wayside()], ${config} };`,
  });
  onTestFinished(() => remove());
  const env = { ...process.env, NODE_ENV: "production" };
  const read = (url: string) => readFileSync(join(root, "dist", url.replace("/app/", "")), "utf8");
  return {
    root,
    read,
    write,
    headAt: (url: string) =>
      execFileSync(process.execPath, ["server/server.js", url], { cwd: root, encoding: "utf8" }),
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

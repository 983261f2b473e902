import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { wayside } from "@wayside/vite";
import { build, createServer, type InlineConfig } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { PRERENDER, setUp } from "./built-app.ts";
import { createProject, serverEntry, shows } from "./project.ts";
import { serve } from "./serve.ts";

const secret = 'export const key = "SECRET"; export default key; export type Key = string;';
const effect = "console.log('SECRET');";

/** An app whose one `.data` file is `data`, with the config for it. */
function appWith(data: string, more = {}) {
  const { root, remove } = createProject({
    "index.html": '<script type="module" src="/src/main.ts"></script>',
    "src/main.ts": 'import { routes } from "virtual:wayside/routes"; console.log(routes);',
    "src/routes/a.tsx": shows("a"),
    "src/routes/a.data.ts": data,
    "src/db.server.ts": secret,
    ...more,
  });
  onTestFinished(() => remove());
  const config: InlineConfig = {
    root,
    base: "/app/",
    cacheDir: join(root, ".cache"),
    configFile: false,
    logLevel: "silent",
    plugins: [wayside()],
    resolve: { alias: { "#db": join(root, "src/db.server.ts") } },
    optimizeDeps: { noDiscovery: true },
    server: { host: "127.0.0.1", port: 0, ws: false, watch: null },
  };
  return { root, config };
}

/** The text of every file in a build, or what it failed with. */
const built = (config: InlineConfig) =>
  build(config).then(
    (result) =>
      [result]
        .flat()
        .flatMap(({ output }) => output.map((file) => file.code ?? file.source))
        .join(),
    (error) => `failed: ${error.message}`,
  );

async function listen(config: InlineConfig) {
  const server = await (await createServer(config)).listen();
  onTestFinished(() => server.close());
  return (path: string) => fetch(new URL(path, server.resolvedUrls.local[0]));
}

/** All that a development server answers to a browser that follows every address in the app's own code. */
async function served(config: InlineConfig) {
  const get = await listen(config);
  const paths = new Set(["/app/src/main.ts"]);
  let all = "";
  for (const path of paths) {
    const text = (await (await get(path)).text()).replace(/\/\/# sourceMappingURL=.*/, "");
    for (const [, next] of text.matchAll(
      /(?:from |import |import\(|URL\(.*?|Worker\(\s*)"(\/app\/(?:src|@id)\/.*?)"/g,
    ))
      paths.add(next);
    all += text;
  }
  return all;
}

const uses = (specifier: string) => `import value from "${specifier}"; export const load = () => value;`;
const FROM_DATA = "src/main.ts → virtual:wayside/routes → src/routes/a.data.ts → ";
const DB = "src/db.server.ts";

const leaks: [way: string, data: string, chain: string, more?: object][] = [
  ["an import", uses("../db.server"), FROM_DATA + DB],
  ["an import for its effects", 'import "../db.server.js";', FROM_DATA + DB, { [DB]: effect }],
  ...[
    "export default 731;",
    "export const pin = 731; export { pin as default };",
    "const pin = 731; export { pin as default };",
  ].map((text) => [
    `a constant that is short enough to inline: ${text}`,
    uses("../db.server"),
    FROM_DATA + DB,
    { [DB]: text },
  ]),
  [
    "a short key of JSON",
    'import { pin } from "../a.server.json"; export const load = () => pin;',
    `${FROM_DATA}src/a.server.json`,
    { "src/a.server.json": '{ "pin": 731 }' },
  ],
  [
    "a stylesheet",
    'export const load = () => import("../a.server.css");',
    `${FROM_DATA}src/a.server.css`,
    { "src/a.server.css": ".SECRET{top:0}" },
  ],
  [
    "the URL of an image that is inlined",
    'export const load = () => new URL("../a.server.svg", import.meta.url);',
    `${FROM_DATA}src/a.server.svg`,
    { "src/a.server.svg": "<svg>SECRET</svg>" },
  ],
  ["an alias", uses("#db"), FROM_DATA + DB],
  ["a re-export", 'export { default as load } from "../db.server";', FROM_DATA + DB],
  ["a dynamic import", 'export const load = () => import("../db.server");', FROM_DATA + DB],
  ["a glob", 'export const load = () => import.meta.glob("../*.server.ts");', FROM_DATA + DB],
  [
    "other modules, in a cycle",
    uses("../one"),
    `${FROM_DATA}src/one.ts → src/two.ts → ${DB}`,
    {
      "src/one.ts": 'export { key as default } from "./two";',
      "src/two.ts": 'import "./one"; export * from "./db.server";',
    },
  ],
  [
    "a lazy page",
    "",
    `virtual:wayside/routes → src/routes/a.tsx → src/routes/db.server.ts`,
    { "src/routes/a.tsx": 'export { default } from "./db.server";', "src/routes/db.server.ts": secret },
  ],
  ...["raw", "url", "url&inline", "worker", "sharedworker", "worker&inline", "worker&url"].map((query) => [
    `?${query}`,
    uses(`../db.server.ts?${query}`),
    FROM_DATA + DB,
  ]),
  ["a URL", 'export const load = () => new URL("../db.server.ts", import.meta.url);', FROM_DATA + DB],
  [
    "a URL with no dot",
    'export const load = () => new URL("key.server.pem", import.meta.url);',
    `${FROM_DATA}src/routes/key.server.pem`,
    { "src/routes/key.server.pem": "SECRET" },
  ],
  [
    "a worker",
    'export const load = () => new Worker(new URL("../worker.ts", import.meta.url), { type: "module" });',
    `src/worker.ts → ${DB}`,
    { "src/worker.ts": 'import key from "./db.server"; postMessage(key);' },
  ],
  ...Object.entries({
    json: '"SECRET"',
    mjs: 'export default "SECRET"',
    tsx: secret,
    txt: "SECRET",
    "module.css": ".SECRET{top:0}",
  }).map(([extension, text]) => [
    `a .${extension} file`,
    uses(`../key.server.${extension}`),
    `${FROM_DATA}src/key.server.${extension}`,
    { [`src/key.server.${extension}`]: text },
  ]),
];

describe.each([
  ["a build", built],
  ["a development server", served],
])("%s", (_, run) => {
  test.each(leaks)(
    "refuses a server's file that comes by %s, and names the chain",
    async (_, data, chain, more) => {
      const { root, config } = appWith(data, more);
      const text = await run(config);
      expect(text).toMatch(/Wayside server-only: /);
      expect(text).toContain(chain);
      expect([text.includes("SECRET"), existsSync(join(root, "dist"))]).toEqual([false, false]);
    },
  );

  test.each([
    ["its types", 'import type { Key } from "../db.server"; export type { Key as K } from "../db.server";'],
    ["a type among plain imports", 'import { Key } from "../db.server"; export const load = (): Key => "";'],
    [
      "a folder or a host with such a name",
      `${uses("../a.server.b/server.ts")} new URL("//a.server.invalid", import.meta.url);`,
    ],
  ])("allows %s", async (_, data) => {
    const text = await run(appWith(data, { "src/a.server.b/server.ts": "export default 1;" }).config);
    expect(text).toContain("/a");
    expect(text).not.toMatch(/SECRET|server-only|failed: /);
  });
});

const ON_SERVER = `export async function load() {
  if (import.meta.env.SSR) return (await import("../db.server")).key;
  return "fetched";
}`;

test("an import() behind import.meta.env.SSR is left out of a build, and no mistake in development", async () => {
  const { config } = appWith(ON_SERVER);
  const text = await built(config);
  expect([text.includes("fetched"), text.includes("SECRET")]).toEqual([true, false]);
  expect((await (await listen(config))("src/routes/a.data.ts")).status).toBe(200);
});

test.each([
  [
    "an import that is used only behind import.meta.env.SSR",
    'import key from "../db.server"; export const load = () => (import.meta.env.SSR ? key : "fetched");',
  ],
  ["an import that nothing uses", 'import "../db.server"; export const load = () => "fetched";'],
  ["a re-export that nothing uses", 'export { load } from "../barrel";'],
  ["an import() in a function that nothing calls", 'export { load } from "../helpers";'],
  [
    "the text of a file that only a server reads",
    'import key from "../db.server?raw"; export const load = () => (import.meta.env.SSR ? key : "fetched");',
  ],
])("a build that ships none of the file allows %s", async (_, data) => {
  const load = 'export const load = () => "fetched";';
  const { config } = appWith(data, {
    "src/barrel.ts": `export * from "./db.server"; ${load}`,
    "src/helpers.ts": `export const connect = () => import("./db.server"); ${load}`,
  });
  const text = await built({ ...config, build: { sourcemap: true } });
  expect(text).toContain("fetched");
  expect(text).not.toMatch(/SECRET|failed: /);
});

test("a URL behind import.meta.env.SSR is a mistake only if Vite copies the file all the same", async () => {
  const data =
    'export const load = () => (import.meta.env.SSR ? new URL("../a.server.pem", import.meta.url) : "fetched");';
  const { config } = appWith(data, { "src/a.server.pem": "SECRET" });
  expect(await (await (await listen(config))("src/routes/a.data.ts")).text()).toContain('"fetched"');
  expect(await built({ ...config, build: { assetsInlineLimit: 0 } })).toContain(
    `${FROM_DATA}src/a.server.pem`,
  );
  expect(await built(config)).not.toMatch(/;base64,|failed: /);
});

test("a build allows one in a chunk that another plugin takes out", async () => {
  const { config } = appWith('export const load = () => import("../db.server");');
  const generateBundle = (_, bundle) => {
    for (const name of Object.keys(bundle)) if (name.includes("db.server")) delete bundle[name];
  };
  const text = await built({ ...config, plugins: [config.plugins, { name: "remove", generateBundle }] });
  expect(text).not.toMatch(/SECRET|failed: /);
});

test("a server imports them, in a build and in development", async () => {
  const data = uses("../db.server");
  const { config } = appWith(data, { "src/server.tsx": serverEntry() });
  expect(await built({ ...config, build: { ssr: "src/server.tsx" } })).toContain("SECRET");
  const { get } = await serve({ "src/routes/a.tsx": shows("a"), "src/routes/a.data.ts": data, [DB]: secret });
  expect(await get("/a")).toBe("200 a SECRET");
});

test("so does a test that has a DOM", () => {
  const { root } = appWith("", {
    "vite.config.js": `import { wayside } from "@wayside/vite";
      export default { cacheDir: ".cache", plugins: [wayside()], test: { environment: "happy-dom" } };`,
    "src/db.test.ts": 'import { test } from "vitest"; import key from "./db.server"; test(key, () => {});',
  });
  const output = execFileSync(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], { cwd: root });
  expect(`${output}`).toContain("1 passed");
});

test("a build names each file once, and not those that it imports in turn", async () => {
  const { config } = appWith(`import "../one.server"; import "../two.server";`, {
    "src/one.server.ts": 'import "node:fs"; import key from "./db.server"; console.log(key);',
    "src/two.server.ts": "console.log(1)",
  });
  expect((await built(config)).match(/(?<=server-only: ).*/g)).toEqual([
    `index.html → ${FROM_DATA}src/one.server.ts`,
    `index.html → ${FROM_DATA}src/two.server.ts`,
  ]);
});

test("a build does not copy one for a stylesheet", async () => {
  const { config } = appWith('import "../a.css";', {
    "src/a.css": "a { background: url(./a.server.png) }",
    "src/a.server.png": "SECRET".repeat(1000),
  });
  expect(await built(config)).toContain("server-only: src/a.server.png");
});

describe("a prerendering entry", () => {
  const prerender = `export async function prerender() {
    return { html: "length " + (await import("./db.server")).key.length };
  }`;
  const key = 'export const key = "PASSWORD";';

  test.each([
    ["import()", prerender],
    [
      "import",
      'import { key } from "./db.server"; export const prerender = () => "length " + [...key].length;',
    ],
  ])("may %s one, and is then left out of the site", (_, code) => {
    const more = { "src/prerender.tsx": code, [DB]: key };
    const { build, list, read } = setUp({ preset: PRERENDER, config: "build: { sourcemap: true }", more });
    expect(build()).toMatch(/^0 /);
    const page = read("index.html");
    expect(page).toContain("length 8");
    expect(read(/src="(.*?)"/.exec(page)[1])).not.toBe("");
    expect(list().filter((name) => name.includes(".") && read(name).includes("PASSWORD"))).toEqual([]);
  });

  test("may not if it is the browser's entry too", () => {
    const more = {
      "index.html": '<body><script type="module" prerender src="/src/main.tsx"></script></body>',
      "src/main.tsx": prerender,
      [DB]: key,
    };
    expect(setUp({ preset: "{ prerender: { enabled: true } }", more }).build()).toMatch(
      /^1 .*src\/main\.tsx → src\/db\.server\.ts/s,
    );
  });
});

test("an installed package may have files of such names", async () => {
  const { config } = appWith(uses("library"), {
    "src/node_modules/library/package.json": '{ "main": "index.server.js", "type": "module" }',
    "src/node_modules/library/index.server.js": 'export default "LIBRARY";',
  });
  for (const run of [built, served]) expect(await run(config)).toContain("LIBRARY");
});

test("a development server does not give one as a plain file, though a page's path may look like one", async () => {
  const { root, config } = appWith("", { "src/key.server.json": '"SECRET"' });
  const get = await listen(config);
  for (const path of ["src/key.server.json", "src/key%2Eserver.json?a", `@fs/${root}/src/key.server.json`])
    expect(await (await get(path)).text()).toContain("server-only: src/key.server.json");
  expect((await get("hosts/db.server.com")).status).toBe(200);
});

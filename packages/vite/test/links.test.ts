import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PRERENDER, SERVER, setUp } from "./built-app.ts";
import { shows } from "./project.ts";

/** The links in some markup, without the files' hashes. */
const linksIn = (markup: string) =>
  (markup.match(/<link .*?>/g) ?? []).map((link) =>
    link.replace(/-[\w-]{8}\./, ".").replace(" crossorigin", ""),
  );
const ownLinks = (markup: string) => linksIn(markup).filter((link) => link.includes("/one."));

const pair = (folder: string, end = '"') => [
  `<link rel="modulepreload" href="${folder}assets/one.js${end}>`,
  `<link rel="stylesheet" href="${folder}assets/one.css${end}>`,
];

const cases = [
  ["a nonce", `html: { cspNonce: "NONCE" }`, pair("/app/", '" nonce="NONCE"')],
  [
    "renderBuiltUrl",
    `experimental: { renderBuiltUrl: (file, { hostType }) =>
      hostType === "js" ? { runtime: "self.cdn + " + JSON.stringify(file) } : "https://cdn.invalid/" + file + "?a&b" }`,
    pair("https://cdn.invalid/", '?a&amp;b"'),
  ],
  [
    "a renderBuiltUrl that names no address",
    "experimental: { renderBuiltUrl: () => ({ relative: true }) }",
    pair("/app/"),
  ],
  ["modulePreload turned off", "build: { modulePreload: false }", pair("/app/").slice(1)],
  [
    "resolveDependencies",
    `build: { modulePreload: { resolveDependencies: (_, files) => files.filter((file) => !file.includes("one")) } }`,
    pair("/app/").slice(1),
  ],
] as const;

test.each(cases)("a server's links follow %s", (_, config, expected) => {
  const { build, headAt } = setUp({ config });
  expect([build(), build(...SERVER)]).toEqual(["0 ", "0 "]);
  expect(ownLinks(headAt("/app/one"))).toEqual(expected);
});

test.each(cases.slice(0, 2))("a prerendered page's links follow %s", (_, config, expected) => {
  const { build, read } = setUp({ config, preset: PRERENDER });
  expect(build()).toBe("0 ");
  expect(ownLinks(read("one/index.html"))).toEqual(expected);
});

test("an address that only a browser can work out is not linked", () => {
  const { build, headAt } = setUp({
    config: `experimental: { renderBuiltUrl: (file) => file.includes("one-") ? { runtime: "self.url" } : undefined }`,
  });
  expect([build(), build(...SERVER)]).toEqual(["0 ", "0 "]);
  const head = headAt("/app/one");
  expect([ownLinks(head), linksIn(head).length > 0]).toEqual([[], true]);
});

test.each(["./", ""])(
  "with the base %j a server links from the root, to the files of that base's build",
  (base) => {
    const { build, headAt, linkedBy } = setUp({ config: `base: "${base}"` });
    expect([build(), build("--base", "/", "--outDir", "other"), build(...SERVER)]).toEqual([
      "0 ",
      "0 ",
      "0 ",
    ]);
    expect(ownLinks(headAt("/one"))).toEqual(pair("/"));
    expect(linkedBy(headAt("/one"))).toEqual({ styles: ["shared", "one"], pages: ["ONE"] });
  },
);

test("with a relative base a prerendered page names each file from its own folder", () => {
  const { build, read } = setUp({ config: 'base: "./"', preset: PRERENDER });
  expect(build()).toBe("0 ");
  const folders = (page: string) =>
    new Set([...read(page).matchAll(/="([./]*)assets\//g)].map(([, up]) => up));
  expect(["index.html", "one/index.html", "deep/café/index.html"].map(folders)).toEqual(
    ["./", "../", "../../"].map((up) => new Set([up])),
  );
  expect(ownLinks(read("one/index.html"))).toEqual(pair("../"));
});

test("or from the template's <base>, if it has one", () => {
  const { build, read } = setUp({
    config: 'base: "./"',
    preset: PRERENDER,
    more: {
      "index.html":
        '<head><base href="/app/"><script type="module" src="/src/main.tsx"></script></head><body></body>',
    },
  });
  expect(build()).toBe("0 ");
  expect(ownLinks(read("one/index.html"))).toEqual(pair("./"));
});

test("a stylesheet that is imported beside a page is linked, and no script for it", () => {
  const { build, headAt, linkedBy } = setUp({
    more: {
      "src/own.tsx": `import { lazy } from "@wayside/preact";
        const Widget = lazy(() => Promise.all([import("./widget"), import("./own.css")]).then(([{ Widget }]) => Widget));
        export const Own = () => <p>OWN<Widget /></p>;`,
    },
  });
  expect([build(), build(...SERVER)]).toEqual(["0 ", "0 "]);
  expect(linkedBy(headAt("/app/own"))).toEqual({ styles: ["widget", "own"], pages: ["OWN", "WIDGET"] });
});

test.each([
  ["that lists it first", ""],
  [
    "that builds both at once",
    "buildApp: (b) => Promise.all(Object.values(b.environments).map((each) => b.build(each)))",
  ],
])("a server links this build's files, with a builder %s", (_, builder) => {
  const { root, build, write, headAt, linkedBy } = setUp({
    config: `builder: { ${builder} }, environments: {
      ssr: { build: { outDir: "server", minify: true, sourcemap: true, rolldownOptions: { input: "src/server.tsx" } } },
      client: {},
      worker: { consumer: "client", build: { outDir: "worker", rolldownOptions: { input: "src/worker.js" } } },
    }`,
    more: { "src/worker.js": "self.onfetch = () => {};" },
  });
  expect(build()).toBe("0 ");
  expect(linkedBy(headAt("/app/one"))).toEqual({ styles: ["shared", "one"], pages: ["ONE"] });

  write({ "src/routes/one.tsx": `import "/src/widget.css"; ${shows("USER")}` });
  expect(build()).toBe("0 ");
  expect(linkedBy(headAt("/app/one"))).toEqual({ styles: ["widget"], pages: ["USER"] });
  expect(readFileSync(join(root, "server/server.js"), "utf8")).toMatch(/sourceMappingURL=\S+\s*$/);
});

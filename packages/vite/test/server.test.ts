import { execFileSync, spawn } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { wayside } from "@wayside/vite";
import { createServer, preview, resolveConfig } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createProject, inRoutes, shows } from "./project.ts";

const files = {
  "index.html": `<!doctype html><head><script type="module" src="/src/main.ts"></script></head><body>FIRST</body>`,
  "public/robots.txt": "ROBOTS",
  "src/main.ts": `import "./global.css"; import { routes } from "virtual:wayside/routes"; console.log(routes);`,
  "src/global.css": ".global{color:red}",
  "src/count.server.ts": "let count = 0; export const next = () => ++count;",
  "src/entry.tsx": `
    import template from "virtual:wayside/template";
    import { routes } from "virtual:wayside/routes";
    import { HistoryRouter, RouterView } from "@wayside/preact";
    import { renderRoute } from "@wayside/preact/server";
    import { next } from "./count.server";
    const app = <HistoryRouter base={import.meta.env.BASE_URL}><RouterView routes={routes} error={({ error }) => error.message} /></HistoryRouter>;
    let aborts = 0;
    export default {
      async fetch(request) {
        const name = request.url.split("/").at(-1);
        if (name === "count") return new Response(next());
        if (name === "aborts") return new Response(aborts);
        if (name === "echo") {
          const headers = [["set-cookie", "a=1"], ["set-cookie", "b=2"]];
          return new Response(request.url + " " + (await new Request(request).text()), { headers });
        }
        if (name === "endless") {
          request.signal.addEventListener("abort", () => aborts++);
          const start = (stream) => stream.enqueue(new TextEncoder().encode("START".repeat(1000)));
          return new Response(new ReadableStream({ start }), { headers: { "content-type": "text/html" } });
        }
        const { head, html, status } = await renderRoute(app, { url: request });
        return new Response(template.replace("</head>", head + "</head>") + html, { status });
      },
    };`,
  ...inRoutes({
    "index.tsx": shows("HOME"),
    "one.tsx": `import "./_part"; import text from "./text.css?inline"; ${shows("ONE")}`,
    "_part.ts": 'import "./part.css"; export const later = () => import("./later.css");',
    "two.tsx": `import names from "./two.module.css"; export default () => <p class={names.two} />;`,
    "broken.tsx": shows("BROKEN"),
    "broken.data.ts": 'export function load() { throw new Error("PASSWORD"); }',
    ...Object.fromEntries(["part", "text", "later"].map((name) => [`${name}.css`, `.${name}{color:red}`])),
    "two.module.css": ".two{color:red}",
  }),
  "vite.config.js": `import { wayside } from "@wayside/vite";
    export default { base: "/app/", cacheDir: ".cache", plugins: [wayside({ server: "src/entry.tsx" })] };`,
};

function setUp(more = {}) {
  const project = createProject({ ...files, ...more });
  onTestFinished(() => project.remove());
  const build = (...args: string[]) =>
    execFileSync(process.execPath, ["node_modules/vite/bin/vite.js", "build", ...args], {
      cwd: project.root,
      env: { ...process.env, NODE_ENV: undefined },
      stdio: "pipe",
    });
  return { ...project, build };
}

function visit(server) {
  onTestFinished(() => server.close());
  const origin = `http://127.0.0.1:${server.httpServer.address().port}`;
  const get = (path: string, init?: RequestInit) => fetch(origin + path, init);
  const text = async (path: string) => (await get(path)).text();
  /** The classes that the page's linked stylesheets have rules for. */
  async function styled(path: string) {
    const links = [...(await text(path)).matchAll(/rel="stylesheet"[^>]* href="(.*?)"/g)];
    const css = await Promise.all(links.map(([, href]) => text(href)));
    return [...css.join().matchAll(/\.([\w-]+) ?\{/g)].map(([, name]) => name);
  }
  return { origin, get, text, styled };
}

const address = { host: "127.0.0.1", port: 0 };

async function develop(root: string) {
  const optimizeDeps = { noDiscovery: true };
  const server = await createServer({
    root,
    logLevel: "silent",
    optimizeDeps,
    server: { ...address, ws: false },
  });
  return visit(await server.listen());
}

/** What must hold of `vite` and of `vite preview` alike. */
async function expectToServe({ origin, get, text, styled }: ReturnType<typeof visit>) {
  expect(await text("/app/")).toContain("<p>HOME</p>");
  expect(await text("/app/robots.txt")).toBe("ROBOTS");
  expect((await get("/app/nowhere")).status).toBe(404);

  expect(await styled("/app/")).toEqual(["global"]);
  expect(await styled("/app/one")).toEqual(["global", "part"]);
  expect(await styled("/app/two")).toEqual(["global", /<p class="(.*?)"/.exec(await text("/app/two"))[1]]);

  const echo = await get("/app/echo", { method: "POST", body: "BODY" });
  expect([await echo.text(), ...echo.headers.getSetCookie()]).toEqual([
    `${origin}/app/echo BODY`,
    "a=1",
    "b=2",
  ]);

  const reader = (await get("/app/endless")).body.getReader();
  expect(new TextDecoder().decode((await reader.read()).value)).toMatch(/^START/);
  await reader.cancel();
  await expect.poll(() => text("/app/aborts"), { timeout: 20_000 }).toBe("1");
}

test("a development server renders styled pages, and passes on bodies, cookies, streams and aborts", async () => {
  const { root } = setUp();
  await expectToServe(await develop(root));
  expect(readFileSync(join(root, "src/wayside-routes.d.ts"), "utf8")).toContain('"virtual:wayside/template"');
});

test("it follows edits, shows a mistake until it is mended, and keeps the state of what was not edited", async () => {
  const { root, write } = setUp();
  const { text } = await develop(root);
  const eventually = (path: string) => expect.poll(() => text(path), { timeout: 20_000 });
  expect(await text("/app/count")).toBe("1");
  expect(await text("/app/")).toContain("HOME");

  write(inRoutes({ "index.tsx": shows("EDITED") }));
  await eventually("/app/").toContain("EDITED");
  write(inRoutes({ "added.tsx": shows("ADDED") }));
  await eventually("/app/added").toContain("ADDED");
  write({ "index.html": files["index.html"].replace("FIRST", "SECOND") });
  await eventually("/app/").toContain("SECOND");
  write({ "src/entry.tsx": "export const app = 1;" });
  await eventually("/app/").toContain("src/entry.tsx exports no default with fetch");
  write({ "src/entry.tsx": files["src/entry.tsx"] });
  await eventually("/app/").toContain("EDITED");
  expect(await text("/app/count")).toBe("2");
});

test("one build makes both sides, which preview serves, and whose server needs no packages or NODE_ENV", async () => {
  const { root, build } = setUp();
  const start = () => preview({ root, logLevel: "silent", preview: address });
  await expect(start()).rejects.toThrow("no-server-build");
  build();
  expect(readdirSync(join(root, "dist/client")).sort()).toEqual(["assets", "robots.txt"]);
  expect(existsSync(join(root, "dist/server/robots.txt"))).toBe(false);
  await expectToServe(visit(await start()));

  const alone = createProject({
    "run.js": `import app from "./server.js";
      console.log(await (await app.fetch(new Request("http://localhost/app/broken"))).text());`,
  });
  onTestFinished(() => alone.remove());
  alone.remove("node_modules");
  cpSync(join(root, "dist/server"), alone.root, { recursive: true });
  const page = execFileSync(process.execPath, ["run.js"], { cwd: alone.root, env: {}, encoding: "utf8" });
  expect(page).toContain("Internal Server Error");
  expect(page).not.toContain("PASSWORD");
});

test("both sides go inside the outDir that is given, in a package that is not of modules too", async () => {
  const { root, build, remove } = setUp({ "package.json": "{}", "vite.config.mjs": files["vite.config.js"] });
  remove("vite.config.js");
  build("--outDir", "out");
  expect(readdirSync(join(root, "out"))).toEqual(["client", "server"]);
  const { text } = visit(
    await preview({ root, logLevel: "silent", preview: address, build: { outDir: "out" } }),
  );
  expect(await text("/app/")).toContain("<p>HOME</p>");
});

test("a build that watches keeps the server's template in step with the client", async () => {
  const { root, write } = setUp();
  const vite = spawn(process.execPath, ["node_modules/vite/bin/vite.js", "build", "--watch"], { cwd: root });
  onTestFinished(() => new Promise((resolve) => vite.once("exit", resolve).kill()));
  const builtWith = (word: string) =>
    expect.poll(
      () =>
        readdirSync(join(root, "dist/server"), { recursive: true, encoding: "utf8" })
          .flatMap((name) =>
            name.endsWith(".js") ? readFileSync(join(root, "dist/server", name), "utf8") : [],
          )
          .some((code) => code.includes(word)),
      { timeout: 20_000 },
    );
  await builtWith("<body>FIRST").toBe(true);
  write({ "index.html": files["index.html"].replace("FIRST", "SECOND") });
  await builtWith("<body>SECOND").toBe(true);
});

test("the browser's code cannot import the template", () => {
  const { build } = setUp({
    "src/main.ts": 'import text from "virtual:wayside/template"; console.log(text);',
  });
  expect(build).toThrow("the browser's code imports it");
});

test("what cannot go with a server is refused by name", async () => {
  const { root } = setUp();
  const configWith = (options, more = {}) => ({
    root,
    configFile: false as const,
    plugins: [wayside(options)],
    ...more,
  });
  const server = "src/entry.tsx";
  await expect(resolveConfig(configWith({ server }, { base: "./" }), "build")).rejects.toThrow(
    "base is relative",
  );
  await expect(resolveConfig(configWith({ server: "none.ts" }), "build")).rejects.toThrow(
    "none.ts does not exist",
  );
  expect(() => wayside({ server, folders: { template: "src/routes" } })).toThrow("named template");
});

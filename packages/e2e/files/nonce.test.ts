import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProject, inRoutes, shows } from "../../vite/test/project.ts";
import { run } from "../src/checkout.ts";
import { inEachBrowser, serveSite } from "../src/index.ts";
import { folderHandler } from "../src/sites/folder.ts";

const project = createProject({
  "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
    export default { cacheDir: ".cache", html: { cspNonce: "PLACEHOLDER" }, plugins: [preact(), wayside()] };`,
  "index.html":
    '<!doctype html><head><script type="module" src="/src/main.tsx"></script></head><body></body>',
  "src/app.tsx": `import { HistoryRouter, RouterView } from "@wayside/preact"; import { routes } from "virtual:wayside/routes";
    export const app = <HistoryRouter><RouterView routes={routes} /></HistoryRouter>;`,
  "src/main.tsx": `import { hydrateRoute } from "@wayside/preact/client"; import { routes } from "virtual:wayside/routes";
    import { app } from "./app";
    hydrateRoute(app, document.body, { routes }).then(() => (window.isHydrated = true));`,
  "src/server.tsx": `import { renderRoute } from "@wayside/preact/server"; import { app } from "./app";
    console.log(JSON.stringify(await renderRoute(app, { url: "/" })));`,
  ...inRoutes({ "index.tsx": `import "./index.css"; ${shows("home")}`, "index.css": "p { display: grid }" }),
});
afterAll(() => project.remove());

const site = serveSite(async () => {
  const node = (...args: string[]) => run(project.root, process.execPath, ...args);
  await node("node_modules/vite/bin/vite.js", "build");
  await node("node_modules/vite/bin/vite.js", "build", "--ssr", "src/server.tsx", "--outDir", "server");
  const { head, html, script } = JSON.parse(await node("server/server.js"));
  const document = readFileSync(join(project.root, "dist/index.html"), "utf8")
    .replace("</head>", () => `${head}</head>`)
    .replaceAll("PLACEHOLDER", "abc123")
    .replace("</body>", () => `${html}${script}</body>`);
  const headers = {
    "content-type": "text/html",
    "content-security-policy": "style-src 'nonce-abc123'; script-src 'nonce-abc123' 'strict-dynamic'",
  };
  const files = folderHandler(join(project.root, "dist"));
  return (request) =>
    new URL(request.url).pathname === "/" ? new Response(document, { headers }) : files(request);
});

inEachBrowser((page) => {
  test("a server's lazy page is styled under a policy that allows only a nonce", async () => {
    await page.goto(site.url());
    await page.waitFor(() => "isHydrated" in window);
    expect(await page.evaluate(() => getComputedStyle(document.querySelector("p")).display)).toBe("grid");
  });
});

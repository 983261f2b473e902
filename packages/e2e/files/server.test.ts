import { afterAll, expect, test } from "vitest";
import { createProject, inRoutes } from "../../vite/test/project.ts";
import { inEachBrowser, serveWithVite } from "../src/index.ts";

const counter = (name: string, text: string) => `
  import { useState } from "preact/hooks";
  import "./${name}.css";
  export default function Counter({ data }) {
    const [count, setCount] = useState(0);
    return <h1 onClick={() => setCount(count + 1)}>${text} {count} {data}</h1>;
  }`;
const pages = ["chromium", "firefox", "webkit"].flatMap((engine) => [
  [`${engine}.tsx`, counter(engine, "first")],
  [`${engine}.data.ts`, "export const load = ({ context }) => context.word;"],
  [`${engine}.css`, "h1 { display: grid }"],
]);
const word = (text: string) => ({ "src/word.server.ts": `export const word = "${text}";` });

const project = createProject({
  "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
    // By default the watcher drops a change that comes within 50 ms of the last, as only a test's would.
    const watch = { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 10 } };
    export default { cacheDir: ".cache", plugins: [preact(), wayside({ server: "src/server.tsx" })], server: { watch } };`,
  // The last script runs as the parser reaches it, which is once the linked stylesheets are there.
  "index.html": `<!doctype html><html><head><script>
    console.debug = (text) => (window.isConnected ||= text === "[vite] connected.");
    window.styles = () => ["body", "h1"].map((name) => getComputedStyle(document.querySelector(name)).display).join();
    </script><script type="module" src="/src/main.tsx"></script></head>
    <body><div id="app"></div><script>window.firstStyles = styles();</script></body></html>`,
  "src/global.css": "body { display: flex }",
  "src/app.tsx": `import { HistoryRouter, RouterView } from "@wayside/preact"; import { routes } from "virtual:wayside/routes";
    export const app = <HistoryRouter context={{}}><RouterView routes={routes} /></HistoryRouter>;`,
  "src/main.tsx": `import { hydrateRoute } from "@wayside/preact/client"; import { routes } from "virtual:wayside/routes";
    import { app } from "./app"; import "./global.css";
    hydrateRoute(app, document.getElementById("app"), { routes }).then(() => (window.isHydrated = true));`,
  "src/server.tsx": `import { createHandler } from "@wayside/preact/server"; import template from "virtual:wayside/template";
    import { app } from "./app"; import { word } from "./word.server";
    export default { fetch: createHandler(app, { template, context: () => ({ word }) }) };`,
  ...word("start"),
  ...inRoutes(Object.fromEntries(pages)),
});
afterAll(() => project.remove());
const site = serveWithVite(project.root);

inEachBrowser((page, engine) => {
  test("a page from a development server is styled before any module runs, and follows edits", async () => {
    const heading = () => expect.poll(() => page.text("h1"));
    await page.goto(site.url(`/${engine}`));
    expect(await page.evaluate(() => Reflect.get(window, "firstStyles"))).toBe("flex,grid");
    await page.waitFor(() => "isHydrated" in window && Reflect.get(window, "isConnected"));
    await page.click("h1");
    await heading().toMatch(/^first 1/);

    project.write(inRoutes({ [`${engine}.css`]: "h1 { color: red }" }));
    await expect.poll(() => page.evaluate(() => Reflect.get(window, "styles")())).toBe("flex,block");
    project.write(inRoutes({ [`${engine}.tsx`]: counter(engine, "second") }));
    await heading().toMatch(/^second 1/);

    // Only the server has this file, so the page is loaded again.
    project.write(word(engine));
    await page.waitFor((text) => document.querySelector("h1")?.textContent === text, `second 0 ${engine}`);
  });
});

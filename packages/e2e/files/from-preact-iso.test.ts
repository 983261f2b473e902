// A prerendered site in the style of preact-iso, moved to `/mini` by the steps of docs/migrating.md.
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProject } from "../../vite/test/project.ts";
import { run } from "../src/checkout.ts";
import { inEachBrowser, serveSite } from "../src/index.ts";
import { folderHandler } from "../src/sites/folder.ts";

const project = createProject({
  "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
    const prerender = { enabled: true, renderTarget: "#app", prerenderScript: import.meta.dirname + "/src/prerender.jsx" };
    export default { cacheDir: ".cache", plugins: [preact({ prerender }), wayside()] };`,
  "index.html": `<!doctype html><head><title>site</title></head><body><div id="app"></div>
    <script>
      window.served = [...document.querySelectorAll("#app *")];
      window.texts = new Set();
      const note = () => texts.add(document.getElementById("app").innerText.replace(/\\s+/g, " "));
      note();
      new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
    </script>
    <script type="module" src="/src/main.jsx"></script></body>`,
  "src/use-resource.js": `const cache = new Map();
    export function useResource(name, load) {
      if (!cache.has(name)) cache.set(name, load().then((module) => void cache.set(name, module.default)));
      if (cache.get(name).then) throw cache.get(name);
      return cache.get(name);
    }`,
  "src/late-words.js": 'export default { home: "Home", guide: "Guide" };',
  "src/late-text.js": 'export default "The text";',
  "src/late-home.jsx": "export default () => <h1>Welcome</h1>;",
  "src/late-docs.jsx": `import { lazy, PatternRoute, RouterView } from "@wayside/preact/mini";
    const routes = [[new PatternRoute("/:name"), lazy(() => import("./late-doc.jsx"))]];
    export default () => <><aside>Contents</aside><RouterView routes={routes} /></>;`,
  "src/late-doc.jsx": `import { useEffect } from "preact/hooks"; import { useResource } from "./use-resource.js";
    function Text() {
      const text = useResource("text", () => import("./late-text.js"));
      useEffect(() => void (window.isLive = true), []);
      return <p>{text}</p>;
    }
    export default ({ params }) => <><h1>{params.name}</h1><article><Text /></article></>;`,
  "src/app.jsx": `import { HistoryRouter, lazy, PatternRoute, RouterView, ScrollRestoration } from "@wayside/preact/mini";
    import { useResource } from "./use-resource.js";
    const routes = [
      [new PatternRoute("/"), lazy(() => import("./late-home.jsx"))],
      [new PatternRoute("/docs", true), lazy(() => import("./late-docs.jsx"))],
    ];
    function Site() {
      const words = useResource("words", () => import("./late-words.js"));
      return <div>
        <nav><a href="/">{words.home}</a> <a href="/docs/guide">{words.guide}</a></nav>
        <main><RouterView routes={routes} fallback={<h1>Not found</h1>} /></main>
        <footer>End</footer>
      </div>;
    }
    export const App = () => <HistoryRouter><ScrollRestoration /><Site /></HistoryRouter>;`,
  "src/main.jsx": `import { hydrate } from "preact"; import { App } from "./app.jsx";
    hydrate(<App />, document.getElementById("app"));`,
  "src/prerender.jsx": `import { prerenderRoute } from "@wayside/preact/server"; import { App } from "./app.jsx";
    export const prerender = ({ url }) => prerenderRoute(<App />, { url });`,
});
afterAll(() => project.remove());

const site = serveSite(async () => {
  await run(project.root, process.execPath, "node_modules/vite/bin/vite.js", "build");
  return folderHandler(join(project.root, "dist"));
});

inEachBrowser((page) => {
  test("a page with lazy levels, and promises thrown above and inside them, never blanks", async () => {
    await page.goto(site.url("/docs/guide"));
    await page.waitFor(() => "isLive" in window);
    const guide = "Home Guide Contents guide The text End";
    expect(await page.evaluate(() => [[...texts], served.every((node) => node.isConnected)])).toEqual([
      [guide],
      true,
    ]);

    await page.click("a");
    await expect.poll(() => page.text("h1")).toBe("Welcome");
    expect(await page.evaluate(() => [...texts])).toEqual([guide, "Home Guide Welcome End"]);
  });
});

// This has a project of its own, in which no page imports `href`: Vite reloads the page when an update fails
// inside a circle of imports.
import { afterAll, expect, test } from "vitest";
import { createProject, inRoutes } from "../../vite/test/project.ts";
import { inEachBrowser, serveWithVite } from "../src/index.ts";

const loader = (text: string) => `export const load = () => "${text}";`;
const pages = ["chromium", "firefox", "webkit"].flatMap((engine) => [
  [`${engine}.tsx`, "export default function Page({ data }) { return <h1>{data}</h1>; }"],
  [`${engine}.data.ts`, loader("first")],
]);

const project = createProject({
  "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
    // By default the watcher drops a change that comes within 50 ms of the last, as only a test's would.
    const watch = { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 10 } };
    export default { cacheDir: ".cache", plugins: [preact(), wayside()], server: { watch } };`,
  "index.html": `<!doctype html><head><script>
    console.debug = (text) => (window.isConnected ||= text === "[vite] connected.");
    </script><script type="module" src="/src/main.tsx"></script></head><body></body>`,
  "src/main.tsx": `import { render } from "preact"; import { HistoryRouter, RouterView } from "@wayside/preact";
    import { routes } from "virtual:wayside/routes";
    render(<HistoryRouter><RouterView routes={routes} /></HistoryRouter>, document.body);`,
  ...inRoutes({ ...Object.fromEntries(pages), "db.server.ts": 'export const word = "secret";' }),
});
afterAll(() => project.remove());
const site = serveWithVite(project.root);

inEachBrowser((page, engine) => {
  test("a server's file that a loader imports is refused over the page, until the import is removed", async () => {
    const write = (text: string) => project.write(inRoutes({ [`${engine}.data.ts`]: text }));
    const shows = (text: string) => expect.poll(() => page.text("h1")).toBe(text);
    await page.goto(site.url(`/${engine}`));
    await shows("first");
    await page.waitFor(() => Reflect.get(window, "isConnected"));
    // Vite also reloads a page whose first update meets an overlay.
    write(loader("public"));
    await shows("public");

    write('import { word } from "./db.server"; export const load = () => word;');
    const overlay = await page.waitFor(
      () => document.querySelector("vite-error-overlay")?.shadowRoot?.textContent,
    );
    expect(overlay).toContain(`src/routes/${engine}.data.ts → src/routes/db.server.ts`);
    expect(await page.text("h1")).toBe("public");

    write(loader("mended"));
    await shows("mended");
    // Firefox reports the module that it was refused.
    expect((await page.takeErrors()).filter((text) => !text.includes("db.server.ts"))).toEqual([]);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProject } from "../../vite/test/project.ts";
import { run } from "../src/checkout.ts";
import { inEachBrowser, serveSite } from "../src/index.ts";
import { upperFloorsAmong } from "../src/sites/entry.ts";
import { folderHandler } from "../src/sites/folder.ts";

const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

const project = createProject({
  "vite.config.js": `import preact from "@preact/preset-vite";
    const listModules = { generateBundle(_, bundle) {
      const modulesIn = ({ modules = {} }) => Object.keys(modules).filter((id) => modules[id].renderedLength);
      const lists = Object.values(bundle).map((file) => ["/" + file.fileName, modulesIn(file)]);
      this.emitFile({ type: "asset", fileName: "modules.json", source: JSON.stringify(Object.fromEntries(lists)) });
    } };
    export default { cacheDir: ".cache", plugins: [preact(), listModules] };`,
  "index.html": `<!doctype html><link rel="icon" href="data:,"><div id="app"></div>
    <script type="module" src="/src/growing.tsx"></script>`,
  "src/growing.tsx": fixture("growing.tsx"),
  "src/growing-admin.tsx": fixture("growing-admin.tsx"),
});
afterAll(() => project.remove());

const site = serveSite(async () => {
  await run(project.root, process.execPath, "node_modules/vite/bin/vite.js", "build");
  const files = folderHandler(join(project.root, "dist"));
  return (request) => files(request.url.endsWith(".js") ? request : new Request(new URL("/", request.url)));
});

/** What the chunks hold that the browser has asked for since the last call. */
function takeFetched() {
  const modules = JSON.parse(readFileSync(join(project.root, "dist/modules.json"), "utf8"));
  return site.requests.splice(0).flatMap((path) => modules[path] ?? []);
}

inEachBrowser((page) => {
  const shows = (heading: string) => expect.poll(() => page.text("h1")).toBe(heading);

  test("a built app on /mini fetches signals, undoing and the outlet only with the section that uses them", async () => {
    site.requests.length = 0;
    await page.goto(site.url("/one"));
    await page.click('a[href="/two"]');
    await shows("two");
    const first = takeFetched();
    expect(first).toContainEqual(expect.stringContaining("/1-small/routing/router-view"));
    expect(upperFloorsAmong(first)).toEqual([]);

    await page.click('a[href="/admin/edit"]');
    await shows("editor");
    expect(upperFloorsAmong(takeFetched())).toEqual(["signals", "undoing", "outlet"]);

    await page.back();
    await page.click("#stay");
    await expect.poll(() => page.address()).toBe("/admin/edit");
    await page.back();
    await page.click("#leave");
    await shows("two");

    await page.evaluate(() => void Object.assign(app, { isSignedIn: false }));
    await page.forward();
    await shows("sign-in");
    expect(await page.evaluate(() => app.mounts)).toEqual(["app", "layout"]);
  });
});

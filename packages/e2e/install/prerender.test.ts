import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, test } from "vitest";
import { run } from "../src/checkout.ts";
import { inEachBrowser, serveSite } from "../src/index.ts";
import { createApp, pack, temporaryFolder } from "../src/install/project.ts";
import { folderHandler } from "../src/sites/folder.ts";

const folder = temporaryFolder();
const dist = join(folder, "dist");

const site = serveSite(async () => {
  const tools = ["vite", "@preact/preset-vite", "@babel/core"];
  createApp("prerendered", folder, ["preact", "@preact/signals", "preact-render-to-string", ...tools]);
  await run(
    folder,
    "npm",
    "install",
    await pack("packages/core", folder),
    await pack("packages/preact", folder),
    await pack("packages/vite", folder),
  );
  await run(folder, "npx", "--no", "vite", "build");
  return folderHandler(dist);
});

test("the build follows links to every page of the site, and no further", () => {
  const files = readdirSync(dist, { recursive: true, encoding: "utf8" }).map((file) =>
    file.replaceAll(sep, "/"),
  );
  expect(files.filter((file) => file.endsWith(".html")).sort()).toEqual([
    "about/index.html",
    "café/index.html",
    "index.html",
    "posts/1/index.html",
    "posts/2/index.html",
    "team/index.html",
  ]);
  expect(readFileSync(join(dist, "cv.pdf"), "utf8")).toContain("%PDF");
  expect(readFileSync(join(dist, "posts/2/index.html"), "utf8")).toContain("Post 2, loaded by the build");
});

inEachBrowser((page) => {
  const keptServerNodes = () =>
    page.evaluate(() => {
      const nodes: Element[] = Reflect.get(window, "serverNodes");
      return nodes.length > 0 && nodes.every((node) => node.isConnected);
    });

  test("a page hydrates with the build's data, then navigates by itself", async () => {
    await page.goto(site.url("/posts/1"));
    await page.waitFor(() => "hydrated" in window);
    expect(await page.text("h1")).toBe("Post 1, loaded by the build");
    expect(await keptServerNodes()).toBe(true);
    await page.click("a");
    await expect.poll(() => page.text("h1")).toBe("Post 2, loaded by the browser");
  });

  test.each([
    ["/about", "About"],
    ["/team/", "Team"],
    ["/caf%C3%A9", "Café"],
  ])("%s keeps its address and its prerendered nodes, though the host redirects", async (path, heading) => {
    await page.goto(site.url(path));
    await page.waitFor(() => "hydrated" in window);
    expect([await page.address(), await page.text("h1"), await keptServerNodes()]).toEqual([
      path,
      heading,
      true,
    ]);
  });
});

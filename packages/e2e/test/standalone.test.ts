import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../src/checkout.ts";
import { inEachBrowser, serveSite } from "../src/index.ts";

const { resolve } = createRequire(join(root, "packages/tooling/"));
const preact = dirname(
  resolve(`${process.env.WAYSIDE_PREACT === "10" ? "preact10" : "preact"}/package.json`),
);

/** Where the manual's page finds a file below `/node_modules`. */
function locate(path: string) {
  if (path.startsWith("/preact/")) return join(preact, path.slice("/preact".length));
  return join(root, path.startsWith("/@wayside") ? "packages/e2e" : "", "node_modules", path);
}

const [, html] = /```html\n(.*?)```/s.exec(readFileSync(join(root, "docs/no-bundler.md"), "utf8"));

const site = serveSite(() => ({ url }) => {
  const [, path] = new URL(url).pathname.split("/node_modules");
  return path
    ? new Response(readFileSync(locate(path)), { headers: { "content-type": "text/javascript" } })
    : new Response(html, { headers: { "content-type": "text/html" } });
});

inEachBrowser((page) => {
  test("the manual's page runs from its import map, with no process", async () => {
    await page.goto(site.url("/"));
    await page.click("a");
    await expect.poll(() => page.text("h1")).toBe("User 7");
    expect([await page.address(), await page.evaluate(() => "process" in window)]).toEqual([
      "/#/users/7",
      false,
    ]);
    await page.back();
    await expect.poll(() => page.text("a")).toBe("Open");
  });
});

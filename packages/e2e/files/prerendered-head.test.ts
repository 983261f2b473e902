import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProject } from "../../vite/test/project.ts";
import { run } from "../src/checkout.ts";
import { inEachBrowser, serveSite } from "../src/index.ts";
import { folderHandler } from "../src/sites/folder.ts";

const DATA = "</script><!-- $& &amp; é";

const project = createProject({
  "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
    const prerender = { enabled: true, prerenderScript: process.cwd() + "/src/prerender.tsx" };
    export default { cacheDir: ".cache", plugins: [preact({ prerender }), wayside()] };`,
  "index.html": `<!doctype html><html lang="en" class="own"><head><meta charset="utf-8"><title>Own &amp; café</title>
    <!-- <meta name="description" content="commented"> -->
    <meta name=description content='own'><meta name="theme-color" content="white">
    <meta property="og:image" content="own.png"><meta property="og:image:height" content="9">
    <script type="module" src="/src/main.tsx"></script></head><body></body></html>`,
  "src/app.tsx": `import { Head, HistoryRouter, Link, page, RouterView, StaticRoute, useAction } from "@wayside/preact";
    const Page = () => <><Head>
      <html lang="ar" dir="rtl" /><script type="application/ld+json">{JSON.stringify(${JSON.stringify(DATA)})}</script>
      <title>Page</title><meta name="description" content="page" /><meta name="theme-color" media="print" content="grey" />
      <meta property="og:image" content="a.png" /><meta property="og:image:width" content="1" />
      <meta property="og:image" content="b.png" /><meta property="og:image:width" content="1" />
    </Head><Link href="/bare">bare</Link></>;
    const Bare = () => <><Link href="/">page</Link>
      <form method="post" onSubmit={useAction(() => {}).submit}><input type="password" name="password" /></form></>;
    const guard = () => !globalThis.location?.search.includes("refused") || "/bare";
    export const routes = [page(new StaticRoute("/"), { guard, component: Page }), [new StaticRoute("/bare"), Bare]];
    export const app = <HistoryRouter><RouterView routes={routes} /></HistoryRouter>;`,
  "src/main.tsx": `import { hydrateRoute } from "@wayside/preact/client"; import { app, routes } from "./app";
    if (!location.search.includes("early"))
      hydrateRoute(app, document.body, { routes }).then(() => (window.isHydrated = true));`,
  "src/prerender.tsx": `import { prerenderRoute } from "@wayside/preact/server"; import { app } from "./app";
    export const prerender = ({ url }) => prerenderRoute(app, { url });`,
});
afterAll(() => project.remove());

const site = serveSite(async () => {
  await run(project.root, process.execPath, "node_modules/vite/bin/vite.js", "build");
  const files = folderHandler(join(project.root, "dist"));
  return async (request) =>
    request.method === "POST"
      ? new Response(`<h1>${await request.text()}</h1>`, { headers: { "content-type": "text/html" } })
      : files(request);
});

const PAGE = ["Page", "page grey a.png 1 b.png 1 white"];
const OWN = ["Own & café", "9 own own.png white"];

test("a page with no Head has the template's head as it was", () => {
  expect(readFileSync(join(project.root, "dist/bare/index.html"), "utf8")).not.toMatch(
    /<!--wayside|<template/,
  );
});

inEachBrowser((page) => {
  const head = (isSorted = false) =>
    page.evaluate((isSorted) => {
      const contents = [...document.querySelectorAll("meta[content]")].map((meta) => meta.content);
      const titles = [...document.querySelectorAll("title")].map(({ text }) => text);
      return [...titles, (isSorted ? contents.sort() : contents).join(" ")];
    }, isSorted);

  test("with no script, a page has its own title and tags in place of the template's", async () => {
    await page.goto(site.url("/?early"));
    expect(await head()).toEqual(PAGE);
  });

  test("the template's return for a page with no Head, and go again", async () => {
    await page.goto(site.url("/"));
    await page.waitFor(() => "isHydrated" in window);
    expect(await head()).toEqual(PAGE);
    await page.click("a");
    await expect.poll(() => head(true)).toEqual(OWN);
    await page.click("a");
    await expect.poll(() => head()).toEqual(PAGE);
  });

  test("a page has its language and JSON-LD with no script, and the template's language returns", async () => {
    const read = () =>
      page.evaluate(() => [
        ...["lang", "dir", "class"].map((name) => document.documentElement.getAttribute(name)),
        ...[...document.querySelectorAll("[type='application/ld+json']")].map(({ text }) => JSON.parse(text)),
      ]);
    await page.goto(site.url("/?early"));
    expect(await read()).toEqual(["ar", "rtl", "own", DATA]);
    await page.goto(site.url("/"));
    await page.waitFor(() => "isHydrated" in window);
    expect(await read()).toEqual(["ar", "rtl", "own", DATA]);
    await page.click("a");
    await expect.poll(read).toEqual(["en", null, "own"]);
  });

  test("the template's tags return if the browser never shows the prerendered page", async () => {
    await page.goto(site.url("/?refused"));
    await expect.poll(() => head(true)).toEqual(OWN);
  });

  test("a password that is submitted before the script runs stays out of the address", async () => {
    await page.goto(site.url("/bare/?early"));
    await page.click("input");
    await page.type("secret");
    await page.press("Enter");
    await expect.poll(() => page.text("h1")).toBe("password=secret");
    expect(await page.address()).toBe("/bare/?early");
  });
});

import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const preactPackage = fileURLToPath(new URL("../../preact", import.meta.url));
const nodePaths = [`${preactPackage}/node_modules`];
const compat = process.env.WAYSIDE_SOURCE ? `${preactPackage}/src/compat` : "@wayside/preact/compat";
const esbuild = { nodePaths, alias: { "preact-router": compat } };

const original = serveFixture("compat", { esbuild: { nodePaths }, preact: 10 });
const aliased = serveFixture("compat", { esbuild, production: true });
const aliased10 = serveFixture("compat", { esbuild, preact: 10 });

inEachBrowser((page) => {
  const shows = (text: string) => expect.poll(() => page.text("h1")).toBe(text);

  describe.each([
    ["preact-router itself", original],
    ["the alias on Preact 11", aliased],
    ["the alias on Preact 10", aliased10],
  ])("with %s", (_, site) => {
    test("links, a redirect, Back and Forward work with no page load", async () => {
      await page.goto(site.url("/"));
      site.requests.length = 0;
      await page.click(".ready #user");
      await shows("User 1 -");
      await expect
        .poll(async () => [await page.text(".on"), await page.text("output")])
        .toEqual(["User", "true"]);
      await page.click("#plain");
      await shows("Mail");
      await page.click("#old");
      await shows("User 9 moved");
      await page.back();
      await shows("Mail");
      await page.forward();
      await shows("User 9 moved");
      expect([await page.address(), site.requests]).toEqual(["/users/9?tab=moved", []]);
    });

    test.each([
      ["#unhandled", "/server-page"],
      ["#native", "/users/2"],
    ])("the link %s goes to the server", async (link, path) => {
      await page.goto(site.url("/"));
      site.requests.length = 0;
      await page.click(link);
      await expect.poll(() => site.requests).toContain(path);
      await page.waitFor((path) => location.pathname === path && document.readyState === "complete", path);
    });

    test.each(["/hash4", "/hash5"])(
      "a hash history at %s takes Back, and the links that have a page",
      async (path) => {
        await page.goto(site.url(`${path}#/`));
        await page.click(".ready #user");
        await shows("User 1 -");
        await page.click("#plain");
        await shows("Mail");
        expect(await page.address()).toBe(`${path}#/settings/mail`);
        await page.back();
        await shows("User 1 -");
        await page.click("#unhandled");
        await page.waitFor(() => location.pathname === "/server-page");
      },
    );
  });

  test("the aliased bundle holds Wayside", async () => {
    expect(await (await fetch(aliased.url("/assets/main.js"))).text()).toContain("wayside.session");
  });

  test("the first page may redirect as it mounts", async () => {
    await page.goto(aliased.url("/old"));
    await shows("User 9 moved");
    expect(await page.address()).toBe("/users/9?tab=moved");
  });

  test("a malformed address shows its page", async () => {
    await page.goto(aliased.url("/users/%zz?tab=%"));
    await shows("User %zz %");
  });

  test("the query does not become markup in a page that spreads its props", async () => {
    await page.goto(aliased.url("/spread?innerHTML=<b>markup</b>&onclick=x"));
    await page.click("h1");
    await shows("Spread");
  });

  test("a link to a fragment is the browser's own jump", async () => {
    await page.goto(aliased.url("/users/1"));
    await page.click("#jump");
    await expect.poll(() => page.text(":target")).toBe("Part");
    await shows("User 1 -");
  });

  test("with a hash history, a Link's href opens the same page in a new tab", async () => {
    await page.goto(aliased.url("/hash5#/"));
    await page.waitFor(() => document.querySelector("#user[href='#/users/1']") !== null);
    const href = await page.evaluate(() => document.querySelector("#user").href);
    await page.goto(aliased.url("/"));
    await page.goto(href);
    await shows("User 1 -");
  });
});

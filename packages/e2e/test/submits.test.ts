import { describe, expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const html = (text: string, headers = {}) =>
  new Response(text, { headers: { "content-type": "text/html", ...headers } });

const site = serveFixture("submits", {
  async handle(request, { pathname }) {
    const { method, headers } = request;
    if (pathname === "/outside") return html(`<h1>${method} ${(await request.text()).split("&")[0]}</h1>`);
    if (pathname === "/echo")
      return html(`${headers.get("content-type").split(";")[0]} ${await request.text()}`);
    if (pathname.startsWith("/legacy/")) return html("<h1>the server's</h1>");
    if (pathname === "/sheet.css")
      return new Response("body { display: grid }", { headers: { "content-type": "text/css" } });
    if (pathname !== "/styled") return;
    const link = '<link rel="stylesheet" href="/sheet.css" nonce="abc123" data-wayside-head>';
    const script =
      '<script>link = document.querySelector("link")</script><script type="module" src="/assets/main.js"></script>';
    return html(`<!doctype html><head>${link}</head><body><div id="app"></div>${script}</body>`, {
      "content-security-policy": "style-src 'nonce-abc123'",
    });
  },
});

inEachBrowser((page) => {
  const report = () => page.evaluate(() => window.report);
  const push = (url: string) => page.evaluate((url) => window.router.push(url), url);
  const shows = (heading: string) => expect.poll(() => page.text("h1")).toBe(heading);
  const frameShows = (heading: string) =>
    expect.poll(() => page.evaluate(() => frames[0].document.querySelector("h1")?.textContent)).toBe(heading);
  const addBase = (target: string) =>
    page.evaluate((target) => {
      document.head.append(Object.assign(document.createElement("base"), { target }));
    }, target);

  describe("an action's form", () => {
    test.each([
      ["cancel", "posting"],
      ["no", "closing"],
      ["inner", "nested"],
    ])("the button %j closes its dialog, and nothing runs", async (button, dialog) => {
      await page.goto(site.url("/dialogs"));
      await page.click(`#${button}`);
      await page.waitFor((id) => !document.querySelector(`#${id}[open]`), dialog);
      expect((await report()).actions).toEqual([]);
    });

    test.each(["delete", "yes"])("the button %j runs it, whatever the base's target", async (button) => {
      await page.goto(site.url("/dialogs"));
      await addBase("frame");
      await page.click(`#${button}`);
      await expect.poll(async () => (await report()).actions).toEqual(["7"]);
    });

    test("a button with an address of its own posts there", async () => {
      await page.goto(site.url("/dialogs"));
      await page.click("#preview");
      await frameShows("POST id=7");
      expect((await report()).actions).toEqual([]);
      await page.click("#export");
      await shows("POST id=7");
    });
  });

  describe.each(["", "/hash.html#"])("a Form at %j", (prefix) => {
    test.each([
      ["its target", "#framed", ""],
      ["its button's", "#aimed", ""],
      ["the base's", "#plain", "frame"],
    ])("keeps its query in the window that is %s", async (_, button, base) => {
      await page.goto(site.url(`${prefix}/searches`));
      if (base) await addBase(base);
      await page.click(button);
      await frameShows("/search?q=1");
      expect([await page.evaluate(() => frames[0].location.href), await page.address()]).toEqual([
        site.url(`${prefix}/search?q=1`),
        `${prefix}/searches`,
      ]);
    });

    test.each(["#self", "#empty", "#top"])("comes to this window by the button %s", async (button) => {
      await page.goto(site.url(`${prefix}/searches`));
      await page.click(button);
      await shows("/search?q=1");
      expect(await page.address()).toBe(`${prefix}/search?q=1`);
    });

    test("stays and reports a URL that is over the limit", async () => {
      await page.goto(site.url(`${prefix}/searches`));
      await page.click("#long");
      await expect.poll(async () => (await report()).logged).toEqual(["url-too-long"]);
      expect(await page.address()).toBe(`${prefix}/searches`);
    });

    test("a push to a text fragment is heard once, at the fragment before it", async () => {
      await page.goto(site.url(`${prefix}/search`));
      await push("/d#x:~:text=needle");
      await page.waitFor(() => scrollY > innerHeight);
      expect(await page.address()).toBe(`${prefix}/d#x`);
      await push("/search#:~:text=needle");
      await shows("/search");
      expect((await report()).heard).toEqual(["/d#x", "/search"]);
    });
  });

  test("a loader's searchParams is a form's body to fetch, and it loads again for another query", async () => {
    await page.goto(site.url("/body?a=1"));
    await shows("application/x-www-form-urlencoded a=1");
    await push("/body?a=2");
    await shows("application/x-www-form-urlencoded a=2");
  });

  describe("redirectExternal to the address that the app is at", () => {
    test.each(["/legacy/a", "/legacy/a#b", "/legacy/a?q#b"])("%s gives the server's page", async (url) => {
      await page.goto(site.url("/search"));
      await push(url);
      await shows("the server's");
      expect(await page.address()).toBe(url);
    });

    test("does so for an action that adds a fragment", async () => {
      await page.goto(site.url("/search"));
      await push("/legacy/form");
      await page.click("#leave");
      await shows("the server's");
      expect(await page.address()).toBe("/legacy/form#c");
    });
  });

  test("a stylesheet with a nonce is adopted, and stays when the title changes", async () => {
    await page.goto(site.url("/styled?title=one"));
    await page.waitFor(() => document.title === "one");
    await push("/styled?title=two");
    await page.waitFor(() => document.title === "two");
    expect(
      await page.evaluate(() => [window.link.isConnected, getComputedStyle(document.body).display]),
    ).toEqual([true, "grid"]);
  });
});

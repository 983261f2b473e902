import { describe, expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const html = (text: string) => new Response(text, { headers: { "content-type": "text/html" } });

const site = serveFixture("submits", {
  async handle(request, { pathname }) {
    const { method } = request;
    if (pathname === "/outside") return html(`<h1>${method} ${(await request.text()).split("&")[0]}</h1>`);
  },
});

inEachBrowser((page) => {
  const report = () => page.evaluate(() => window.report);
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
    test.each(["#self", "#empty"])("comes to this window by the button %s", async (button) => {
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
  });

  test.each([
    ["its target", "#framed", ""],
    ["its button's", "#aimed", ""],
    ["the base's", "#plain", "frame"],
  ])("a Form keeps its query in the window that is %s", async (_, button, base) => {
    await page.goto(site.url(`/searches`));
    if (base) await addBase(base);
    await page.click(button);
    await frameShows("/search?q=1");
    expect([await page.evaluate(() => frames[0].location.href), await page.address()]).toEqual([
      site.url(`/search?q=1`),
      `/searches`,
    ]);
  });
});

import { expect, test } from "vitest";
import { entry, inEachBrowser, serveFixture } from "../src/index.ts";
import { mainTest } from "./modes.ts";

const site = serveFixture("arrivals");

inEachBrowser((page) => {
  const scrollY = () => page.evaluate(() => Math.round(scrollY));
  const scrollTo = (top: number) => page.evaluate((top) => scrollTo(0, top), top);
  const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.localName);
  const says = (text: string) => expect.poll(() => page.text("[aria-live]")).toBe(text);
  const push = (url: string) => page.evaluate((url) => app.router.push(url), url);
  const afterEffects = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const follow = async (id: string) => {
    await page.evaluate((id) => document.getElementById(id).focus({ preventScroll: true }), id);
    await page.press("Enter");
  };

  test("scroll and focus options last through a redirect, and through a page's tidying its query", async () => {
    for (const id of ["by-guard", "by-component", "by-query"]) {
      await page.goto(site.url("/"));
      await scrollTo(500);
      await follow(id);
      await says("Target");
      expect([await scrollY(), await focused()]).toEqual([500, id]);
    }
  });

  test("after a redirect, focus enters the page from a search field, or from a link that has gone", async () => {
    for (const id of ["search", "inner"]) {
      await page.goto(site.url("/"));
      await follow(id);
      await says("Target");
      expect(await focused()).toBe("h1");
    }
  });

  test("focus enters the page once a modal menu has closed", async () => {
    await page.goto(site.url("/"));
    await page.click("#open");
    await page.click("dialog a");
    await expect.poll(focused).toBe("h1");

    await page.click("#open");
    await page.click("dialog a + a");
    await expect.poll(focused).toBe("own");
    await afterEffects();
    expect(await focused()).toBe("own");
  });

  test("a link to a fragment goes there each time, also with state", async () => {
    await page.goto(site.url("/"));
    for (const top of [0, 100]) {
      await scrollTo(top);
      await follow("to-part");
      await expect.poll(scrollY).toBeGreaterThan(1000);
    }
  });

  mainTest("a push that a guard sends back to where it began scrolls nowhere", async () => {
    await page.goto(site.url("/target"));
    await scrollTo(500);
    await push("/by-guard");
    await afterEffects();
    expect([await page.address(), await scrollY()]).toEqual(["/target", 500]);
  });

  test("typing that replaces the path keeps focus in a shadow root and in editable content", async () => {
    for (const id of ["shadow", "editable"]) {
      await page.goto(site.url("/"));
      // The typing overtakes this, and is no part of it.
      await push("/slow");
      await page.click(`#${id}`);
      await page.type("abc");
      await says("abc");
      expect(await focused()).toBe(id);
    }
  });

  test("ids and fields named like methods stop nothing, and blocks are said as words", async () => {
    await page.goto(site.url("/"));
    await push("/booking");
    await says("arrivals");
    expect(await focused()).toBe("form");
    await push("/blocks");
    await says("Invoice 42");
    if (entry === "mini") return;
    // Preload looks for a link around whatever is hovered.
    await page.hover("h1");
    await page.hover("#loaded");
    await page.waitFor(() => app.loads === 1);
  });

  test("saving state at a fragment scrolls nowhere, and an address that other code wrote keeps its position", async () => {
    await page.goto(site.url("/"));
    await push("/target?utm=1#part");
    await expect.poll(scrollY).toBeGreaterThan(1000);
    await scrollTo(300);
    await page.evaluate(async () => {
      app.router.replace("/target?utm=1#part", { state: "draft" });
      await new Promise(requestAnimationFrame);
      history.replaceState(null, "", "/target#part");
    });
    expect(await scrollY()).toBe(300);
    await push("/");
    await says("Home");
    await page.back();
    await says("Target");
    expect([await page.address(), await scrollY()]).toEqual(["/target#part", 300]);
  });

  mainTest("a Redirect joins the transition that leads to it", async ({ skip }) => {
    await page.goto(site.url("/?transitions"));
    skip(await page.evaluate(() => !document.startViewTransition));
    await page.evaluate(() => {
      const start = document.startViewTransition.bind(document);
      app.transitions = 0;
      document.startViewTransition = (update) => ++app.transitions && start(update);
    });
    await push("/by-component");
    await says("Target");
    expect(await page.evaluate(() => app.transitions)).toBe(1);
  });
});

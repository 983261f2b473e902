import { expect, test } from "vitest";
import { serveDemo } from "../src/demo/serve-demo.ts";
import { expectPage } from "../src/demo/steps.ts";
import { inEachBrowser } from "../src/index.ts";

const demo = serveDemo("history");

/** Holds up the API's answers for paths with this ending, until the function that it gives is called. */
function holdUp(ending: string) {
  let release: () => void;
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  demo.intercept = async (request, next) => {
    if (request.url.endsWith(ending)) await released;
    return next(request);
  };
  return release;
}

inEachBrowser((page) => {
  const title = "Add a night palette for the map";
  const has = (selector: string) => page.evaluate((text) => !!document.querySelector(text), selector);

  test("a preview opens over the list, which stays as it was, and a reload shows the full page", async () => {
    const opener = "[aria-label='Preview No. 10']";
    const list = () =>
      page.evaluate(() => [document.querySelector("table")?.dataset.mark, scrollY, document.title]);
    await page.goto(demo.at("/projects/atlas?sort=number"));
    await expectPage(page, "Issues");
    await page.evaluate(() => {
      document.querySelector("table").dataset.mark = "same";
      scrollTo(0, 400);
    });
    await page.click(opener);
    await expect.poll(() => page.text("dialog[open] h2")).toBe(title);
    expect(await page.address()).toBe("/projects/atlas/issues/10");
    expect(await list()).toEqual(["same", 400, "Issues · Trailhead"]);

    await page.press("Escape");
    await expect.poll(() => has("dialog")).toBe(false);
    await expect.poll(() => page.address()).toBe("/projects/atlas?sort=number");
    expect([await list(), await has(`${opener}:focus`)]).toEqual([["same", 400, "Issues · Trailhead"], true]);

    await page.forward();
    await expect.poll(() => page.text("dialog[open] h2")).toBe(title);
    await page.reload();
    await expectPage(page, title, "Overview");
    expect(await has("dialog")).toBe(false);
  });

  test("a slow link is marked, its page brings a title and a crumb, and Back does not wait", async () => {
    await page.goto(demo.at("/projects/atlas"));
    const releaseIssue = holdUp("/api/projects/atlas/issues/10");
    await page.click("tbody [href$='/10']");
    await expect.poll(() => page.text("[data-pending]")).toBe(title);
    releaseIssue();
    await expect.poll(() => page.evaluate(() => document.title)).toBe(`${title} · Trailhead`);
    expect(await page.text(".breadcrumbs [aria-current]")).toBe("No. 10");

    const releaseList = holdUp("/issues");
    await page.back();
    await expectPage(page, "Issues");
    await expect.poll(() => demo.requests.filter((path) => path.endsWith("/issues"))).toHaveLength(2);
    releaseList();
  });

  test("a slow project gives way to the pending view", async () => {
    await page.goto(demo.at("/"));
    const release = holdUp("/api/projects/beacon");
    await page.click(".cards [href$=beacon]");
    await expect.poll(() => page.text("main")).toBe("Loading…");
    release();
    await expectPage(page, "Issues");
  });

  test("a profile is at /@name, and its form searches with no page load", async () => {
    await page.goto(demo.at("/projects/atlas/issues/1"));
    await page.click("main [href='/@member']");
    await expectPage(page, "Demo member");
    await page.click("[name=q]");
    await page.type("tiles flicker");
    await page.press("Enter");
    await expect.poll(() => page.text("main h2")).toMatch(/^1 of/);
    expect(await page.address()).toBe("/@member?q=tiles+flicker");
    expect(demo.requests.filter((path) => path.startsWith("/@"))).toEqual([]);
  });
});

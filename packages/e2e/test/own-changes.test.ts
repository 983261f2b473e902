import { expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const site = serveFixture("own-changes");

inEachBrowser((page) => {
  const shows = (heading: string) => expect.poll(() => page.text("h1")).toBe(heading);

  test("a guard that stores a fresh token each time gets its page", async () => {
    await page.goto(site.url("/"));
    await page.click("#account");
    await shows("account");
    expect(await page.evaluate(() => window.calls.refresh)).toBeLessThanOrEqual(4);
  });

  test("a guard that signs in and redirects is called once", async () => {
    await page.goto(site.url("/"));
    await page.click("#callback");
    await expect.poll(() => page.address()).toBe("/search");
    expect(await page.evaluate(() => window.calls.signIn)).toBe(1);
  });

  test("what the user types is never taken for a loader's own change, however many loads it lasts", async () => {
    const text = "abcdefghijklmnopqrstu";
    await page.goto(site.url("/search"));
    await page.click("input");
    for (const [index, letter] of [...text].entries()) {
      await page.type(letter);
      if (index) await page.evaluate(() => window.searches.shift().end());
      await expect.poll(() => page.evaluate(() => window.searches[0]?.text)).toBe(text.slice(0, index + 1));
    }
    await page.evaluate(() => window.searches[0].end());
    await shows(`found ${text}`);
  });
});

import { expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const site = serveFixture("jumps");

inEachBrowser((page) => {
  const shows = (heading: string) => expect.poll(() => page.text("h1")).toBe(heading);
  async function order(start: string) {
    await page.goto(site.url(start));
    await page.click("#start");
    await shows("/order cart 2");
  }

  test.each([
    ["a plain link", "/", "#plain", "/order#terms"],
    ["a Link", "/", "#link", "/order#notes"],
    ["a Link in hash mode", "/hash.html", "#link", "/hash.html#/order#notes"],
  ])("a jump by %s keeps the entry's state, also through a reload", async (_, start, link, address) => {
    await order(start);
    await page.click(link);
    await expect.poll(() => page.address()).toBe(address);
    await shows("/order cart 2");
    await page.reload();
    await shows("/order cart 1");
  });

  test("in hash mode another fragment is another page, with no state", async () => {
    await order("/hash.html");
    await page.evaluate(() => location.assign("#/other"));
    await shows("/other none 3");
    await page.reload();
    await shows("/other none 1");
  });
});

import { expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const site = serveFixture("leaving", {
  handle: ({ url }) =>
    url.includes("/outside")
      ? new Response("<h1>outside</h1>", { headers: { "content-type": "text/html" } })
      : undefined,
});

inEachBrowser((page) => {
  test.each([
    ["a guard", "a", "/outside"],
    ["an action", "button", "/outside?way=card"],
  ])("redirectExternal from %s loads that document, and Back returns", async (_, selector, address) => {
    await page.goto(site.url("/"));
    await page.click(selector);
    await expect.poll(() => page.text("h1")).toBe("outside");
    expect(await page.address()).toBe(address);
    await page.back();
    await expect.poll(() => page.address()).toBe("/");
    // The document may be the old one, from the back/forward cache.
    await page.click(selector);
    await expect.poll(() => page.text("h1")).toBe("outside");
  });
});

import { describe, expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const sites = { 10: serveFixture("waiting", { preact: 10 }), 11: serveFixture("waiting", { preact: 11 }) };

inEachBrowser((page) => {
  describe.each([10, 11])("Preact %i", (version) => {
    const answer = () => page.evaluate(() => app.answers.at(-1)(true));

    test("a field below a slow guard keeps every letter", async () => {
      await page.goto(sites[version].url("/"));
      await page.click("input");
      await page.type("hello");
      await expect.poll(() => page.address()).toBe("/?q=hello");
      await answer();
      expect(await page.evaluate(() => document.querySelector("input").value)).toBe("hello");
    });

    test.each(["#suspense", "#bare"])(
      "a page that suspends loads once, and can be left: %s",
      async (hash) => {
        await page.goto(sites[version].url(`/late${hash}`));
        await expect.poll(() => page.text("h1")).toBe("waiting");
        await page.click("a");
        await page.waitFor(() => !!document.querySelector("input"));
        await page.back();
        await expect.poll(() => page.text("h1")).toBe("waiting");
        await answer();
        await expect.poll(() => page.text("h1")).toBe("late");
        expect(await page.evaluate(() => app.loads)).toBe(2);
      },
    );
  });
});

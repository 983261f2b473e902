import { describe, expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";
import { allModes, driver, mainTest } from "./modes.ts";

const site = serveFixture("cases");

inEachBrowser((page) => {
  describe.each(allModes)("%s mode", (mode) => {
    const { open, push, go, shows, isAt } = driver(page, site, mode);

    test("a page that redirects in its first render or effect ends at the target, in one entry", async () => {
      await open("/eager");
      await isAt("/about");
      await push("/");
      for (const url of ["/eager", "/effect", "/moved"]) {
        await push(url);
        await shows("about");
        await isAt("/about");
        await go(-1);
        await shows("home");
      }
    });

    test("query updates in one tick are both kept, and listeners hear every change in order", async () => {
      await open("/filter");
      const heard = await page.evaluate(() => {
        const late = [];
        console.error = () => {};
        app.router.onNavigate((to) => to.search === "?q=a" && app.router.replace("?q=b"));
        app.router.onNavigate(() => JSON.parse("broken"));
        app.router.onNavigate((to) => late.push(to.search));
        app.setQ("a");
        app.setPage(2);
        return late;
      });
      expect(heard).toEqual(["?q=a", "?q=b", "?q=b&page=2"]);
      await isAt("/filter?q=b&page=2");
    });

    mainTest(
      "a slow page never shows the old one the new URL, and is dropped when the user turns back",
      async () => {
        await open("/doc/1");
        await page.evaluate(() => app.loads[0]());
        await shows("doc 1");
        await push("/doc/2");
        await isAt("/doc/2");
        await push("/doc/1");
        await page.evaluate(() => app.loads[1]());
        await page.evaluate(() => app.router.settled());
        expect(await page.evaluate(() => [[...new Set(app.seen)], app.guarded, app.loads.length])).toEqual([
          ["doc 1 at /doc/1"],
          ["1", "2", "1"],
          2,
        ]);
      },
    );

    test("entries with one component share no state", async () => {
      await open("/one");
      await push("/two");
      await shows("mount 2");
    });

    mainTest("a guard's loop is an error", async () => {
      await open("/");
      await push("/loop");
      await shows("too-many-redirects");
    });

    mainTest.each([-1, -2, 1])(
      "a blocked move by %i is asked about once and undone; allowed, it goes",
      async (delta) => {
        await open("/one");
        for (const url of ["/about", "/form", "/two"])
          await page.evaluate((url) => app.router.push(url, { force: true }), url);
        await go(-1);
        await shows("form");
        await page.evaluate(() => app.heard.splice(0));

        await go(delta);
        await page.click("#stay");
        await isAt("/form");
        expect(await page.evaluate(() => [app.asked, app.heard])).toEqual([1, []]);

        await go(delta);
        await page.click("#leave");
        const target = { "-1": "/about", "-2": "/one", 1: "/two" }[delta];
        await isAt(target);
        expect(await page.evaluate(() => [app.asked, app.heard])).toEqual([2, [target]]);
      },
    );

    mainTest("a blocked link is asked about, and saving and leaving is not", async () => {
      await open("/form");
      await page.click("#about");
      await page.click("#stay");
      await isAt("/form");
      await page.click("#save");
      await shows("about");
      expect(await page.evaluate(() => app.asked)).toBe(1);
    });
  });
});

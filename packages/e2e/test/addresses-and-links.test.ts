import { describe, expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";
import { allModes, driver } from "./modes.ts";

const site = serveFixture("cases");

inEachBrowser((page, engine) => {
  describe.each(allModes)("%s mode", (mode) => {
    const { open, push, go, shows, isAt } = driver(page, site, mode);
    const reload = async () => mode !== "memory" && (await page.reload());
    const query = () => page.evaluate(() => [...app.router.location.peek().searchParams]);

    test("odd addresses are read as they should be, pushed and reloaded", async () => {
      await open("/item/%zz?next=%lo");
      await shows('{"id":"%zz"}');
      expect(await query()).toEqual([["next", "%lo"]]);
      for (const [url, heading] of [
        ["/guide%", "missing"],
        ["/a%2Fb/view", '{"name":"a/b"}'],
        ["/a/reports", "{}"],
        ["/about?q=a%26admin%3D1&id=723421968459640832", "about"],
      ]) {
        await push(url);
        await reload();
        await shows(heading);
      }
      expect(await query()).toEqual([
        ["q", "a&admin=1"],
        ["id", "723421968459640832"],
      ]);
    });

    test("formatted parameters and non-ASCII routes come back after a push and a reload", async () => {
      await open("/");
      for (const id of ["1/2", "a b", "50%", "x?y#z", "é"]) {
        await page.evaluate((id) => app.router.push(app.item.format({ id })), id);
        await shows(JSON.stringify({ id }));
        await reload();
        await shows(JSON.stringify({ id }));
      }
      await page.click("#cyrillic");
      await shows("тест");
      await reload();
      await shows("тест");
    });

    test("another origin or scheme, or a URL over the limit, is refused and nothing changes", async () => {
      await open("/about");
      for (const to of ["//other.example", "/\\other.example", "javascript:x"])
        await expect(push(to)).rejects.toThrow("external-url");
      await expect(push(`/${"a".repeat(65_536)}`)).rejects.toThrow("url-too-long");
      await isAt("/about");
      await shows("about");
    });

    test("clicks that are not the router's are left to the browser", async () => {
      await open("/");
      await page.evaluate(() => {
        window.left = 0;
        // This listener runs last, and keeps the browser from really following the link.
        const note = (event) => {
          if (!event.defaultPrevented) window.left++;
          event.preventDefault();
        };
        for (const type of ["click", "auxclick"]) addEventListener(type, note);
      });
      const clicks = [
        ...["#blank", "#download", "#external", "#native", "#mail", "#origin"].map((selector) => [selector]),
        ...["Control", "Shift", "Alt"].map((key) => ["#about", { modifiers: [key] }]),
        ...(engine === "webkit"
          ? []
          : [
              ["#about", { button: "middle" }],
              ["#plain", { modifiers: ["Meta"] }],
            ]),
        ...(mode === "history" ? [] : [["#outside"]]),
      ];
      for (const [selector, options] of clicks) await page.click(selector, options);
      await page.click("#prevented");
      await expect.poll(() => page.evaluate(() => [window.left, app.heard])).toEqual([clicks.length, []]);
    });

    test("the current page's link, clicked three times, needs one Back", async () => {
      await open("/");
      for (const selector of ["#about b", mode === "memory" ? "#about" : "#plain", "#about"])
        await page.click(selector);
      await expect.poll(() => page.evaluate(() => app.heard)).toEqual(["/about", "/about", "/about"]);
      await go(-1);
      await shows("home");
    });

    test("links are active on their own path only", async () => {
      await open("/");
      const active = [];
      for (const url of ["/book", "/u/a%20b", "/x/", "/list", "/users"]) {
        await push(url);
        active.push(
          await page.evaluate(() => [...document.querySelectorAll(".active")].map((link) => link.title)),
        );
      }
      expect(active).toEqual([["/book?q=1"], ["/u/a b"], ["/x"], [], []]);
    });

    test.skipIf(mode === "memory")("a link's href opens the same page in a new document", async () => {
      await open("/");
      const href = await page.evaluate(() => document.querySelector("#about").href);
      await page.goto(site.url("/elsewhere"));
      await page.goto(href);
      await shows("about");
    });
  });

  test("with a base, /app and /app/ are the root, and links include it", async () => {
    for (const address of ["/app", "/app/"]) {
      await page.goto(site.url(address));
      expect(await page.text("h1")).toBe("home");
      expect(await page.evaluate(() => document.querySelector("#about").getAttribute("href"))).toBe(
        "/app/about",
      );
    }
  });

  test.each(["#jump", "#link-jump"])(
    "%s to a fragment is the browser's own jump, with no remount",
    async (selector) => {
      const { open, isAt } = driver(page, site, "history");
      await open("/parts");
      await page.click(selector);
      await isAt("/parts#part");
      await page.waitFor(() => document.querySelector(":target")?.id === "part" && scrollY > 2000);
      await page.back();
      await isAt("/parts");
      expect(await page.text("h1")).toBe("mount 1");
    },
  );
});

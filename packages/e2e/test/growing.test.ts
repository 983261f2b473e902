import { expect, test } from "vitest";
import { bundleFixture, inEachBrowser, serveFixture } from "../src/index.ts";

const site = serveFixture("growing", { entry: "mini" });

test("a fixture that starts with more than the small router is not run as one on /mini", async () => {
  await expect(bundleFixture("leaving", { entry: "mini" })).rejects.toThrow("signals, undoing, outlet");
});

inEachBrowser((page) => {
  const shows = (heading: string) => expect.poll(() => page.text("h1")).toBe(heading);
  const follow = (path: string) => page.click(`a[href="${path}"]`);
  const isAt = (path: string) => expect.poll(() => page.address()).toBe(path);

  /** Makes three entries while the router is still small. */
  async function browse() {
    await page.goto(site.url("/one"));
    await page.click("input");
    await page.type("kept");
    await follow("/two");
    await follow("/three");
    await shows("three");
    expect(await page.evaluate(() => "block" in app.router)).toBe(false);
  }

  async function expectNothingRemounted() {
    expect(await page.evaluate(() => [app.mounts, document.querySelector("input").value])).toEqual([
      ["app", "layout"],
      "kept",
    ]);
  }

  test.each([
    [-1, "three", "exact"],
    [-3, "one", "exact"],
    [-2, "two", "estimated"],
  ])(
    "a late section's blocker undoes a move by %i to %s, with %s positions",
    async (delta, name, positions) => {
      await browse();
      if (positions === "estimated")
        await page.evaluate(() => void Object.defineProperty(window, "navigation", { value: undefined }));
      await follow("/admin/edit");
      await shows("editor");
      await page.evaluate(() => app.heard.splice(0));

      await page.go(delta);
      await page.click("#stay");
      await isAt("/admin/edit");
      expect(await page.evaluate(() => [app.asked, app.heard])).toEqual([1, []]);

      await page.go(delta);
      await page.click("#leave");
      await shows(name);
      await isAt(`/${name}`);
      expect(await page.evaluate(() => [app.asked, app.heard])).toEqual([2, [`/${name}`]]);
      await expectNothingRemounted();
    },
  );

  test("its guard redirects in one entry, and the links above it ask its blocker", async () => {
    await browse();
    await page.evaluate(() => void Object.assign(app, { isSignedIn: false }));
    await follow("/admin/edit");
    await shows("sign-in");
    await page.back();
    await shows("three");

    await page.evaluate(() => void Object.assign(app, { isSignedIn: true }));
    await follow("/admin/edit");
    await shows("editor");
    await follow("/one");
    await page.click("#stay");
    expect([await page.text("output"), await page.text("[aria-current]")]).toEqual([
      "/admin/edit",
      "admin/edit",
    ]);
    await follow("/one");
    await page.click("#leave");
    await expect.poll(() => page.text("[aria-current]")).toBe("one");
    await expectNothingRemounted();
  });

  test("scrolling, announcing and focus go on as the router grows", async () => {
    const scrollY = () => page.evaluate(() => Math.round(scrollY));
    await browse();
    await page.evaluate(() => scrollTo(0, 900));
    await follow("/admin/edit");
    await expect.poll(() => page.text("[aria-live]")).toBe("editor");
    expect([await scrollY(), await page.evaluate(() => !!document.activeElement.closest("main"))]).toEqual([
      0,
      true,
    ]);
    await page.back();
    await page.click("#leave");
    await expect.poll(() => page.text("[aria-live]")).toBe("three");
    await expect.poll(scrollY).toBe(900);
  });
});

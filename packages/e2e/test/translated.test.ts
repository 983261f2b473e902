import { describe, expect, test } from "vitest";
import { bundleFixture, inEachBrowser, serveSite } from "../src/index.ts";

const serve = (entry: "main" | "mini") =>
  serveSite(async () => {
    const build = async (name: string) =>
      (await bundleFixture(name, { production: true, entry, esbuild: { splitting: false } })).get(
        `${name}.js`,
      );
    const script = await build("translated");
    const { pages } = await import(
      `data:text/javascript;base64,${Buffer.from(await build("translated-server")).toString("base64")}`
    );
    return (request) =>
      request.url.endsWith("/main.js")
        ? new Response(script, { headers: { "content-type": "text/javascript" } })
        : pages(request);
  });
const sites = { main: serve("main"), mini: serve("mini") };
const ARABIC = `/shop/ar/${encodeURIComponent("منتجات")}`;

inEachBrowser((page) => {
  const shows = (address: string, url: string, language: string) =>
    expect
      .poll(() =>
        page.evaluate(() => [
          location.pathname + location.search,
          document.querySelector("h1")?.textContent,
          `${document.documentElement.lang} ${document.dir}`,
        ]),
      )
      .toEqual([address, url, language]);

  describe.each(["main", "mini"] as const)("on %s", (entry) => {
    async function open(url: string) {
      await page.goto(sites[entry].url(url));
      await page.waitFor(() => !!document.querySelector("[data-live]"));
    }

    test("links, anchors, a Form, a Redirect, Back and a reload have translated addresses", async () => {
      await open("/shop/de/produkte/7");
      await page.click("#next");
      await shows("/shop/de/produkte/8", "/de/products/8", "de ltr");
      await page.click("#arabic");
      await shows(`${ARABIC}/8`, "/ar/products/8", "ar rtl");
      await page.click("#plain");
      await shows("/shop/de/produkte/1", "/de/products/1", "de ltr");
      await page.click("button");
      await shows("/shop/de/suche?q=gr%C3%BCn", "/de/search?q=gr%C3%BCn", "en ");
      expect(await page.evaluate(() => performance.getEntriesByType("navigation")[0].name)).toMatch(
        /produkte\/7$/,
      );
      await page.go(-2);
      await shows(`${ARABIC}/8`, "/ar/products/8", "ar rtl");
      await page.reload();
      await shows(`${ARABIC}/8`, "/ar/products/8", "ar rtl");
    });

    test("hydration keeps the nodes and the direction, and JSON-LD from the URL stays data", async () => {
      const name = "</script><script>document.title='hacked'</script><!--";
      await open(`${ARABIC}/${encodeURIComponent(name)}`);
      const state = await page.evaluate(() => [
        window.isAdopted(),
        [...window.directions],
        document.title,
        [...document.querySelectorAll("[type='application/ld+json']")].map(
          ({ text }) => JSON.parse(text).name,
        ),
      ]);
      expect(state).toEqual([true, ["rtl"], "Shop", [name]]);
    });
  });

  test("before the script runs, a redirect and a Form lead to translated addresses", async () => {
    await page.goto(sites.mini.url("/shop/de/produkte/7?static"));
    await page.click("button");
    await shows("/shop/de/suche?q=gr%C3%BCn", "/de/search?q=gr%C3%BCn", "en ");
    await page.goto(sites.mini.url("/shop/de/alt"));
    await shows("/shop/de/produkte/1", "/de/products/1", "de ltr");
  });

  test("a blocker is asked about Back with the app's URL, and the address returns", async () => {
    await page.goto(sites.main.url("/shop/de/produkte/7"));
    await page.waitFor(() => !!document.querySelector("[data-live]"));
    await page.click("button");
    await shows("/shop/de/suche?q=gr%C3%BCn", "/de/search?q=gr%C3%BCn", "en ");
    await page.evaluate(() => void Object.assign(window, { blocks: true }));
    await page.back();
    expect(await page.waitFor(() => window.asked)).toBe("/de/products/7");
    await shows("/shop/de/suche?q=gr%C3%BCn", "/de/search?q=gr%C3%BCn", "en ");
    await page.evaluate(() => delete window.blocks);
  });
});

import { describe, expect, test } from "vitest";
import { type Demo, serveDemo, withoutScripts } from "../src/demo/serve-demo.ts";
import { expectPage } from "../src/demo/steps.ts";
import { inEachBrowser, inFirstBrowser, type Page } from "../src/index.ts";

const [ssr, subdirectory, hash] = [serveDemo("ssr"), serveDemo("subdirectory"), serveDemo("hash")];

/** Waits for the document's language, and for the URLs that it gives for English, German and any other. */
const expectLanguages = (page: Page, lang: string, [en, de]: string[] = []) =>
  expect
    .poll(() =>
      page.evaluate(() => [
        document.documentElement.lang,
        ...[...document.querySelectorAll("link[hreflang]")].map(
          (link) => `${link.getAttribute("hreflang")} ${link.getAttribute("href")}`,
        ),
      ]),
    )
    .toEqual([lang, ...(en ? [`en ${en}`, `de ${de}`, `x-default ${en}`] : [])]);

test("the server answers in the language of the address, and knows no other", async () => {
  const get = (path: string) => fetch(ssr.at(path), { redirect: "manual" });
  const german = await (await get("/de/handbuch/glossar")).text();
  expect(german).toMatch(/<html [^>]*(?<= )lang="de"/);
  expect(german).toContain("<h1>Glossar</h1>");
  expect(await (await get("/handbook/glossary")).text()).toMatch(/<html [^>]*(?<= )lang="en"/);
  expect(await (await get("/de/handbook")).text()).toContain(
    `rel="canonical" href="${ssr.at("/de/handbuch")}"`,
  );
  for (const path of ["/fr/handbook", "/handbuch", "/de/handbuch/nichts"])
    expect([path, (await get(path)).status]).toEqual([path, 404]);
});

function testSwitching(page: Page, demo: Demo, handbuch = "/de/handbuch", glossar = "/de/handbuch/glossar") {
  test("links and the switcher keep the page and its language, until the reader leaves the handbook", async () => {
    await page.goto(demo.at(handbuch));
    await expectPage(page, "Handbuch");
    // Head takes away the comment that marks a server's title.
    await page.waitFor(() => !document.head.innerHTML.includes("<!--wayside-title"));
    await page.evaluate(() => Reflect.set(window, "isSameDocument", true));
    await expectLanguages(page, "de", [demo.at("/handbook"), demo.at(handbuch)]);
    expect(await page.text("header .active")).toBe("Handbook");

    await page.click(".sidebar nav a:last-child");
    await expectPage(page, "Glossar");
    expect(await page.address()).toBe(demo.address(glossar));
    expect(await page.text(".languages [aria-current]")).toBe("Deutsch");

    await page.click(".languages [lang=en]");
    await expectPage(page, "Glossary");
    expect(await page.address()).toBe(demo.address("/handbook/glossary"));
    await expectLanguages(page, "en", [demo.at("/handbook/glossary"), demo.at(glossar)]);

    await page.back();
    await expectPage(page, "Glossar");
    await expectLanguages(page, "de", [demo.at("/handbook/glossary"), demo.at(glossar)]);
    await page.click("header nav a");
    await expectPage(page, "Projects");
    await expectLanguages(page, "en");
    expect(await page.evaluate(() => "isSameDocument" in window)).toBe(true);
  });
}

inFirstBrowser((page) => {
  describe("in a subdirectory", () => testSwitching(page, subdirectory));
  describe("in hash mode", () => testSwitching(page, hash, "/de/handbook", "/de/handbook/glossary"));

  test("signing in from a German page comes back to its German address", async () => {
    await page.goto(subdirectory.at("/de/handbuch/glossar"));
    await page.click("header [href*=sign-in]");
    await page.click("main [type=submit]");
    await expectPage(page, "Glossar");
    expect(await page.address()).toBe(subdirectory.address("/de/handbuch/glossar"));
  });
});

inEachBrowser((page) => {
  testSwitching(page, ssr);

  test("the switcher keeps the chapter that the address names", async () => {
    await page.goto(ssr.at("/handbook#fixing"));
    await page.click(".languages [lang=de][href$='#fixing']");
    await expectPage(page, "Handbuch");
    expect(await page.address()).toBe(ssr.address("/de/handbuch#fixing"));
    await page.waitFor(() => {
      const { top } = document.getElementById("fixing").getBoundingClientRect();
      return top >= 0 && top < 100;
    });
  });

  test("the switcher works with JavaScript off", async () => {
    ssr.intercept = withoutScripts;
    await page.goto(ssr.at("/handbook/glossary"));
    await page.click(".languages [lang=de]");
    await page.waitFor(
      () => location.pathname === "/de/handbuch/glossar" && document.readyState === "complete",
    );
    await expectPage(page, "Glossar");
    await expectLanguages(page, "de", [ssr.at("/handbook/glossary"), ssr.at("/de/handbuch/glossar")]);
    // Firefox reports each script that it refused as an error.
    expect(page.takeErrors().filter((error) => !error.startsWith("Content-Security-Policy"))).toEqual([]);
  });
});

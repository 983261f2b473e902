import { expect, test } from "vitest";
import { inEachBrowser, serveFixture, serveSite } from "../src/index.ts";

const site = serveFixture("harness");
let onArrival: () => void;
const telling = serveSite(() => ({ url }) => {
  if (url.endsWith("/arrived")) onArrival();
  const html = url.endsWith("/second") ? '<script>fetch("/arrived")</script>' : "";
  return new Response(html, { headers: { "content-type": "text/html" } });
});
/** Each page goes on to the next as soon as it has loaded. */
const hopping = serveSite(() => ({ url }) => {
  const left = Number(new URL(url).search.slice(1));
  const hop = `<script>onload = () => setTimeout(() => location.replace("?${left - 1}"))</script>`;
  return new Response(left ? hop : "", { headers: { "content-type": "text/html" } });
});
const onPreact10 = serveFixture("harness", { preact: 10 });

inEachBrowser((page, engine) => {
  test("evaluate passes arguments, awaits, and reports a throw", async () => {
    await page.goto(site.url());
    expect(await page.evaluate(async (a, b) => ({ sum: a + b }), 1, 2)).toEqual({ sum: 3 });
    await expect(page.evaluate(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
  });

  test("evaluate runs in a new document as soon as the server has heard from it", async () => {
    const addresses = [];
    for (let round = 0; round < 5; round++) {
      const arrived = new Promise<void>((resolve) => (onArrival = resolve));
      await page.goto(telling.url("/first"));
      await page.evaluate(() => void setTimeout(() => location.replace("/second")));
      await arrived;
      addresses.push(await page.address());
    }
    expect(addresses).toEqual(Array(5).fill("/second"));
  });

  test.runIf(engine === "webkit")("goto survives a page that goes on to another at once", async () => {
    for (let round = 0; round < 25; round++) {
      await page.goto(hopping.url("/?3"));
      await expect.poll(() => page.address()).toBe("/?0");
    }
  });

  test("the mouse is real, with its modifiers", async () => {
    await page.goto(onPreact10.url());
    await page.hover("#probe");
    await expect.poll(() => page.text("output")).toBe("hover");
    await page.click("#probe", { modifiers: ["Shift"] });
    await expect.poll(() => page.text("output")).toBe("0 true true");
  });

  test.skipIf(engine === "webkit")("the middle button clicks", async () => {
    await page.goto(site.url());
    await page.click("#probe", { button: "middle" });
    await expect.poll(() => page.text("output")).toBe("1 false true");
  });

  test("the keyboard types and moves focus", async () => {
    await page.goto(site.url());
    await page.click("#first");
    await page.press("Tab");
    await page.type("Ab c");
    await page.press("Backspace");
    expect(await page.evaluate(() => document.querySelector<HTMLInputElement>("#second")?.value)).toBe("Ab ");
  });

  test("Back and Forward work within a document and between documents", async () => {
    await page.goto(site.url("/a"));
    await page.evaluate(() => history.pushState(null, "", "/b"));
    await page.click("a");
    await page.waitFor(() => location.pathname === "/other" && document.readyState === "complete");
    await page.back();
    expect(await page.address()).toBe("/b");
    await page.back();
    expect(await page.address()).toBe("/a");
    await page.forward();
    await page.reload();
    expect(await page.address()).toBe("/b");
    await page.goto(site.url("/c"));
    await page.goto(site.url("/c#d"));
    expect(await page.address()).toBe("/c#d");
  });

  test("uncaught errors and rejections are collected", async () => {
    await page.goto(site.url());
    await page.evaluate(() => {
      const script = document.createElement("script");
      script.text = 'Promise.reject(new Error("rejected")); throw new Error("thrown")';
      document.head.append(script);
    });
    const errors: string[] = [];
    await expect.poll(() => errors.push(...page.takeErrors())).toBe(2);
    expect(errors).toEqual(
      expect.arrayContaining([expect.stringContaining("thrown"), expect.stringContaining("rejected")]),
    );
  });

  test("the browser's limit on history writes is on", async () => {
    await page.goto(site.url());
    await page.evaluate(() => {
      try {
        for (let count = 1; count <= 1100; count++) history.replaceState(null, "", `/${count}`);
      } catch {
        // Firefox and WebKit throw where Chromium drops the write.
      }
    });
    expect(await page.address()).toMatch(/^\/(\d{2,3}|1000)$/);
  });

  test.for([1, 2])("a test starts with no cookies or session storage (%i)", async () => {
    await page.goto(site.url());
    expect(await page.evaluate(() => [document.cookie, sessionStorage.length])).toEqual(["", 0]);
    await page.evaluate(() => {
      Reflect.set(document, "cookie", "seen=1");
      sessionStorage.setItem("seen", "1");
    });
  });
});

// The browser is the judge: the same link, in the same document, by a page load and by Wayside.
import { describe, expect, test } from "vitest";
import { markupFor } from "../fixtures/judged-markup.ts";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const routed = serveFixture("judged");
const plain = serveFixture("judged", {
  handle(_, { pathname }) {
    const body = `<div id="app"><div>${markupFor(pathname.split("/").at(-1))}</div></div>`;
    const head = '<meta charset="utf-8"><link rel="icon" href="data:,">';
    return new Response(`<!doctype html><html><head>${head}</head><body>${body}</body></html>`, {
      headers: { "content-type": "text/html" },
    });
  },
});

inEachBrowser((page) => {
  const frames = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  /** Opens a page, part of the way down, with `link` fixed on screen and `head` in its head. */
  async function open(site, link: string, head = "") {
    await page.goto("about:blank");
    await page.goto(site.url("/docs/one?q=1"));
    await page.evaluate(
      (link, head) => {
        document.head.insertAdjacentHTML("beforeend", head);
        document.body.insertAdjacentHTML(
          "afterbegin",
          `<div style="position: fixed; top: 200px; right: 200px">${link}</div>`,
        );
        Object.assign(window, { isFirstDocument: true });
        scrollTo(0, 300);
      },
      link,
      head,
    );
    await frames();
  }

  const seen = () =>
    page.evaluate(() => ({
      address: (location.pathname + location.search + location.hash).replace(/#$/, ""),
      heading: document.querySelector("h1")?.textContent,
      top: Math.round(scrollY / 2),
      box: Math.round(document.querySelector("#boxed")?.parentElement.scrollTop / 2),
      open: [...document.querySelectorAll("details")].map((details) => details.open),
      hidden: document.querySelectorAll("[hidden]").length,
    }));
  const focus = () =>
    page.evaluate(() => document.activeElement.getAttribute("data-name") ?? document.activeElement.localName);

  /** Does the same on both sites, and expects the same. `hasArrived` tells when the plain one is done. */
  async function compare(link: string, head: string, act, hasArrived, checksFocus: boolean) {
    await open(plain, link, head);
    await act(false);
    await page.waitFor(hasArrived);
    await frames();
    const expected = await seen();
    await page.press("Tab");
    const nextStop = await focus();

    await open(routed, link, head);
    await act(true);
    await expect.poll(seen).toEqual(expected);
    expect(await page.evaluate(() => window.isFirstDocument)).toBe(true);
    await frames();
    await page.press("Tab");
    if (checksFocus) expect(await focus()).toBe(nextStop);
  }

  const hasLoaded = () => !window.isFirstDocument && document.readyState === "complete";
  const click = () => page.click("#link");
  const found = [
    "plain",
    "anchor",
    "é",
    "a//b/",
    "%41",
    "folded",
    "summary",
    "findable",
    "boxed",
    "margin",
    "field",
  ];

  test.each([...found, "TOP", "nothing"])("a link to another page's #%s", async (name) => {
    await compare(`<a id="link" href="two#${name}">go</a>`, "", click, hasLoaded, found.includes(name));
  });

  test.each(["plain", "folded", "findable", "field", "top", "", "nothing"])("a push of #%s", async (name) => {
    const act = (isRouted: boolean) =>
      page.evaluate(
        (hash, isRouted) => (isRouted ? router.push(hash) : location.assign(hash)),
        `#${name}`,
        isRouted,
      );
    await compare("", "", act, () => location.href.includes("#"), found.includes(name));
  });

  test.each([
    ['<a id="link" href="../two?r=é">go</a>', ""],
    ['<a id="link" href=" two\n#plain ">go</a>', '<base href="/elsewhere/">'],
    ['<a id="link" href="#plain">go</a>', '<base href="/elsewhere/two">'],
    ['<a id="link" href="two" target="_SELF">go</a>', '<base target="_blank">'],
    ['<svg width="40" height="40"><a href="two"><rect id="link" width="40" height="40"/></a></svg>', ""],
  ])("%s under %j", async (link, head) => {
    await compare(link, head, click, hasLoaded, false);
  });

  describe("where the browser would do more than go there, it gets to", () => {
    test.each([
      ['<a id="link" href="two">go</a>', '<base target="_blank">'],
      ['<a id="link" href="two" target="">go</a>', '<base href="/"><base target="other">'],
      ['<a id="link" href="two" ping="/ping">go</a>', ""],
      ['<a id="link" href="two#:~:text=folded">go</a>', ""],
      ['<a href="two"><input id="link" type="checkbox"></a>', ""],
      ['<a href="two"><label id="link">tick <input type="radio"></label></a>', ""],
    ])("%s under %j", async (link, head) => {
      await open(routed, link, head);
      await page.evaluate(() =>
        addEventListener("click", (event) => {
          window.wasTaken = event.defaultPrevented;
          event.preventDefault();
        }),
      );
      await click();
      await expect.poll(() => page.evaluate(() => window.wasTaken)).toBe(false);
    });
  });
});

import { afterEach, describe, expect, test } from "vitest";
import { entry, inEachBrowser, serveFixture } from "../src/index.ts";
import { allModes, driver, mainTest } from "./modes.ts";

/** While this is set, the API's answers wait for the test. */
let held: (() => void)[] | undefined;
let isChunkMissing = false;
let isStyleMissing = false;

function release() {
  for (const answer of held ?? []) answer();
  held = undefined;
}
afterEach(release);

const site = serveFixture("add-ons", {
  bundles: entry === "main" ? { "/framed/main.js": "framed" } : {},
  async handle(_, { pathname }) {
    const headers = { "cache-control": "no-store" };
    if (isChunkMissing && /\/chunk-/.test(pathname) && site.requests.includes("/api/item-1"))
      return new Response(null, { status: 404, headers });
    if (pathname === "/styled.css") {
      const init = {
        status: isStyleMissing ? 404 : 200,
        headers: { ...headers, "content-type": "text/css" },
      };
      return new Response(isStyleMissing ? "" : "h1 { color: red }", init);
    }
    if (pathname === "/late") {
      const html = `<!doctype html><div id="app"></div>${'<div style="height: 3000px"></div>'}<p id="part">part</p><div style="height: 3000px"></div>`;
      return new Response(html, { headers: { "content-type": "text/html" } });
    }
    if (!pathname.startsWith("/api/")) return;
    if (held) await new Promise<void>((resolve) => held.push(resolve));
    return new Response(pathname.slice("/api/".length), { headers });
  },
});
const apiCalls = () => site.requests.filter((path) => path.startsWith("/api/"));

inEachBrowser((page, engine) => {
  const scrollY = () => page.evaluate(() => Math.round(scrollY));
  const isScrolledTo = (top: number) => expect.poll(scrollY).toBe(top);
  const scrollTo = (top: number) => page.evaluate((top) => scrollTo(0, top), top);
  const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.localName);
  const said = () => page.text("[aria-live]");
  const frames = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  afterEach(() => page.evaluate(() => localStorage.clear()));

  async function switchOn(flag: string) {
    await page.goto(site.url("/"));
    await page.evaluate((flag) => localStorage.setItem(flag, "on"), flag);
    await page.reload();
    site.requests.length = 0;
  }

  describe.each(allModes)("%s mode", (mode) => {
    const { open, push, go, shows, isAt } = driver(page, site, mode);
    async function openList() {
      await open("/list");
      await shows("List");
      await scrollTo(1400);
    }

    test("a new page starts at the top once it is there; Back, Forward and reload return to the position", async () => {
      await openList();
      await page.evaluate(() => document.querySelector("#box").scrollTo(0, 300));
      held = [];
      await page.click("#item");
      await isAt("/item/1");
      await frames();
      expect(await scrollY()).toBe(1400);
      release();
      await shows("item-1");
      await isScrolledTo(0);
      await scrollTo(700);

      const position = () =>
        page.evaluate(() => [Math.round(scrollY), document.querySelector("#box")?.scrollTop]);
      await go(-1);
      await expect.poll(position).toEqual([1400, 300]);
      if (mode !== "memory") await page.reload();
      await expect.poll(position).toEqual([1400, 300]);
      await go(1);
      await isScrolledTo(700);
    });

    test("typing in a filter keeps scroll and focus, and says nothing", async () => {
      await openList();
      await page.click("#filter");
      await page.type("abc");
      await isAt("/list?q=abc");
      await frames();
      expect([await scrollY(), await focused(), await said()]).toEqual([1400, "filter", ""]);
    });

    test("a fragment's element is scrolled to, and `scroll` overrides both ways", async () => {
      await openList();
      await page.click("#to-end");
      await page.waitFor(() => Math.abs(document.getElementById("é")?.getBoundingClientRect().top) < 2);
      await push("/item/1");
      await isScrolledTo(0);
      await go(-2);
      await isScrolledTo(1400);
      await page.click("#still");
      await expect.poll(said).toBe("item-1");
      expect(await scrollY()).toBe(1400);
      await go(-1);
      await page.click("#next");
      await isScrolledTo(0);
    });

    test("a link followed by keyboard is announced, and the next Tab is inside the new page", async () => {
      await open("/");
      expect([await said(), await focused()]).toEqual(["", "body"]);
      await page.evaluate(() => document.querySelector("#first").focus());
      await page.press("Enter");
      await expect.poll(said).toBe("item-1");
      await page.press("Tab");
      expect(await focused()).toBe("inside");

      await push("/search");
      await expect.poll(focused).toBe("auto");
    });

    test("a chunk that failed shows `error`, and retry gets it once it is there", async () => {
      site.requests.length = 0;
      await open("/item/1");
      await shows("item-1");
      isChunkMissing = true;
      await push("/chunk");
      await page.waitFor(() => !!document.querySelector("#retry"));
      isChunkMissing = false;
      await page.click("#retry");
      await shows("chunk");
      await expect.poll(said).toBe("chunk");
      // Firefox logs the failed fetch as an error of the page.
      expect(page.takeErrors().filter((error) => !error.includes("Loading module"))).toEqual([]);
    });
  });

  const { open, push, shows, isAt } = driver(page, site, "history");

  test("Back from the browser's own jump returns to the position", async () => {
    await open("/list");
    await shows("List");
    await scrollTo(1400);
    await frames();
    await page.click("#jump");
    await page.waitFor(() => scrollY > 4000);
    await page.back();
    await isScrolledTo(1400);
  });

  test("the position is restored when content that a page fetches itself arrives, also with storage refused", async () => {
    await switchOn("refuse");
    await push("/own");
    await page.waitFor(() => document.body.scrollHeight > 4000);
    await scrollTo(2000);
    await push("/");
    await shows("Home");
    held = [];
    await page.back();
    await expect.poll(() => held.length).toBe(1);
    release();
    await isScrolledTo(2000);
  });

  test("stored positions of version 1 open whole, and at most 100 entries are kept", async () => {
    await open("/list");
    const key = await page.evaluate(() => app.router.location.peek().key);
    await page.goto(site.url("/api/elsewhere"));
    await page.evaluate((key) => {
      const others = Array.from({ length: 99 }, (_, n) => [`old${n}`, [["", 0, n]]]);
      const entries = [
        ...others,
        [
          key,
          [
            ["", 0, 1234],
            ["box", 0, 56],
          ],
        ],
      ];
      sessionStorage.setItem("wayside:scroll", JSON.stringify({ version: 1, entries }));
      // Leaving by `replace` keeps the list out of the back/forward cache's way.
      history.replaceState({ wayside: { version: 1, key, index: 0 } }, "", "/list");
    }, key);
    await page.reload();
    await expect
      .poll(() => page.evaluate(() => [Math.round(scrollY), document.querySelector("#box")?.scrollTop]))
      .toEqual([1234, 56]);

    await push("/");
    await shows("Home");
    await page.reload();
    const { entries } = await page.evaluate(() => JSON.parse(sessionStorage.getItem("wayside:scroll")));
    expect([entries.length, entries[0][0]]).toEqual([100, "old1"]);
  });

  test("a change of tab announces and enters only the tab, and a page with no heading says the title", async () => {
    await open("/tabs/one");
    await page.click("#two");
    await expect.poll(said).toBe("Tab two");
    await page.press("Tab");
    expect(await focused()).toBe("inside");
    await push("/bare");
    await expect.poll(said).toBe("add-ons");
  });

  test("whoever has scrolled already is left alone: the user before the script arrives, or the page", async () => {
    await page.goto(site.url("/late#part"));
    await page.waitFor(() => scrollY > 2000);
    await scrollTo(4000);
    await page.evaluate(
      () =>
        new Promise((onload) =>
          document.body.append(
            Object.assign(document.createElement("script"), {
              type: "module",
              src: "/assets/main.js",
              onload,
            }),
          ),
        ),
    );
    await page.waitFor(() => !!document.querySelector("nav"));
    await frames();
    expect(await scrollY()).toBeGreaterThanOrEqual(4000);

    await open("/list");
    await shows("List");
    await scrollTo(1400);
    await push("/chat");
    await expect.poll(said).toBe("Chat");
    await frames();
    expect(await scrollY()).toBe(700);
  });

  test("focus and the announcement pass over what is hidden or disabled, and wait for a title", async () => {
    await open("/");
    await push("/hiding");
    await expect.poll(said).toBe("Seen");
    expect(await focused()).toBe("seen");
    await push("/titled");
    await expect.poll(said).toBe("New");
  });

  test("with focus={false}, arrow keys move along tabs that are routes", async () => {
    await open("/tab/x");
    await page.evaluate(() => document.querySelector("#x").focus());
    for (const name of ["y", "z"]) {
      await page.press("ArrowRight");
      await expect.poll(said).toBe(name);
      expect(await focused()).toBe(name);
    }
  });

  test("after a stylesheet has failed, retry gives the error again or the styled page", async () => {
    await open("/");
    isStyleMissing = true;
    site.requests.length = 0;
    await push("/styled");
    await page.click("#retry");
    await expect.poll(() => site.requests.filter((path) => path === "/styled.css")).toHaveLength(2);
    await page.waitFor(() => !!document.querySelector("#retry"));
    isStyleMissing = false;
    await page.click("#retry");
    await shows("Styled");
    expect(await page.evaluate(() => getComputedStyle(document.querySelector("h1")).color)).toBe(
      "rgb(255, 0, 0)",
    );
  });

  mainTest("a link that stays under the pointer is warmed again when its href changes", async () => {
    await switchOn("preload");
    await push("/pager/5");
    await page.hover("#next");
    await expect.poll(apiCalls).toEqual(["/api/item-5"]);
    await page.evaluate(() => document.querySelector("#next").click());
    await expect.poll(apiCalls).toEqual(["/api/item-5", "/api/item-6"]);
  });

  mainTest("links are warmed and followed in a srcdoc frame", async () => {
    await open("/");
    await page.evaluate(() => {
      const srcdoc = '<body><script type="module" src="/framed/main.js"></script>';
      document.body.append(Object.assign(document.createElement("iframe"), { srcdoc }));
    });
    await page.waitFor(() => frames[0].document.querySelector("a")?.dispatchEvent(new Event("focusin")));
    await page.waitFor(() => window.isWarm);
    await page.evaluate(() => frames[0].document.querySelector("a").click());
    await page.waitFor(() => frames[0].document.body.textContent === "A");
  });

  mainTest("three declared levels have their requests in flight together, with no blank frame", async () => {
    await open("/");
    await page.evaluate(() => {
      const main = document.querySelector("main");
      window.screens = [];
      new MutationObserver(() => screens.push(main.textContent)).observe(main, {
        childList: true,
        subtree: true,
      });
    });
    held = [];
    await push("/a/b/c");
    await expect.poll(() => held.length).toBe(3);
    release();
    await expect.poll(() => page.evaluate(() => screens)).toEqual(["a b c "]);
  });

  mainTest(
    "hover, focus and coming into view each warm a page, and the click loads nothing more",
    async () => {
      await switchOn("preload");
      await page.hover("#plain");
      await expect.poll(apiCalls).toEqual(["/api/item-2"]);
      await page.evaluate(() => document.querySelector("#first").focus());
      await expect.poll(apiCalls).toContain("/api/item-1");
      await isAt("/");
      await page.click("#plain");
      await shows("item-2");

      await push("/list");
      await shows("List");
      await frames();
      expect(apiCalls()).toEqual(["/api/item-2", "/api/item-1", "/api/list"]);
      await scrollTo(9000);
      await expect.poll(apiCalls).toContain("/api/item-seen");
    },
  );

  mainTest.for([false, true])(
    "a view transition wraps the swap and not the wait (reduced motion: %j)",
    async (isReduced, { skip }) => {
      await switchOn("transitions");
      if (!(await page.evaluate(() => !!document.startViewTransition)))
        skip(`this ${engine} has no view transitions`);
      await page.evaluate((isReduced) => {
        const start = document.startViewTransition.bind(document);
        const heading = () => document.querySelector("h1").textContent;
        window.matchMedia = () => ({ matches: isReduced });
        window.transitions = [];
        document.startViewTransition = (swap) =>
          start(async () => {
            const before = heading();
            await swap();
            transitions.push(`${before} > ${heading()}`);
          });
      }, isReduced);

      held = [];
      await push("/item/1");
      await expect.poll(() => held.length).toBe(1);
      expect(await page.evaluate(() => transitions)).toEqual([]);
      release();
      await expect.poll(said).toBe("item-1");
      await push("?q=1");
      await frames();
      await push("/");
      await expect.poll(said).toBe("Home");
      // No driver can swipe.
      await page.evaluate(
        () => void Object.defineProperty(PopStateEvent.prototype, "hasUAVisualTransition", { value: true }),
      );
      await page.back();
      await expect.poll(said).toBe("item-1");
      await expect
        .poll(() => page.evaluate(() => transitions))
        .toEqual(isReduced ? [] : ["Home > item-1", "item-1 > Home"]);
    },
  );
});

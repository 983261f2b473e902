import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundleFixture, entry, inEachBrowser, serveFixture } from "../src/index.ts";
import { driver, mainTest } from "./modes.ts";

const site = serveFixture("cases", {
  bundles: { "/second/copy.js": "second-copy" },
  body: '<div id="app"></div><script type="module" src="/second/copy.js"></script>',
});

inEachBrowser((page, engine) => {
  const { open, push, shows, isAt } = driver(page, site, "history");

  test.each(["history", "hash"] as const)(
    "past the rate limit in %s mode, the page keeps up and the address catches up",
    async (mode) => {
      const app = driver(page, site, mode);
      const count = engine === "firefox" ? 1200 : 500;
      await app.open("/filter");
      const lag = await page.evaluate(async (count) => {
        for (let n = 1; n <= count; n++) {
          window.app.setQ(n);
          await undefined;
        }
        return {
          heading: document.querySelector("h1").textContent,
          isBehind: !location.href.endsWith(`q=${count}`),
        };
      }, count);
      expect(lag).toEqual({ heading: `q=${count}`, isBehind: true });

      await app.push("/about");
      await app.shows("about");
      await app.isAt("/about", 40_000);
      await app.go(-1);
      await app.shows(`q=${count}`);
    },
  );

  test("entries that other code wrote are followed, and keep their state", async () => {
    await open("/one");
    await page.evaluate(() => {
      history.pushState({ theirs: 1 }, "", "/about");
      history.pushState({ theirs: 2 }, "", "/item/2");
    });
    await push("/");
    await shows("home");
    await page.back();
    await shows('{"id":"2"}');
    await page.back();
    await shows("about");
    expect(await page.evaluate(() => [history.state.theirs, app.router.location.peek().state])).toEqual([
      1,
      { theirs: 1 },
    ]);
  });

  test("an edited hash is followed, and Back returns", async () => {
    const hash = driver(page, site, "hash");
    await hash.open("/item/1");
    await page.evaluate(() => location.assign("#!/about"));
    await shows("about");
    await page.back();
    await hash.isAt("/item/1");
    expect(await page.evaluate(() => app.heard)).toEqual(["/about", "/item/1"]);
  });

  mainTest("entries that other code wrote count in a blocked Back", async () => {
    await open("/one");
    await page.evaluate(() => {
      history.pushState({ theirs: 1 }, "", "/about");
      history.pushState({ theirs: 2 }, "", "/item/2");
    });
    await push("/form");
    await shows("form");
    await page.go(-3);
    await page.click("#stay");
    await isAt("/form");

    await page.back();
    await page.click("#leave");
    await shows('{"id":"2"}');
    await page.back();
    await shows("about");
    expect(await page.evaluate(() => [history.state.theirs, app.router.location.peek().state])).toEqual([
      1,
      { theirs: 1 },
    ]);
  });

  mainTest("an entry whose state other code wiped is still found again after a blocked Back", async () => {
    await open("/one");
    await push("/form");
    await page.evaluate(() => app.router.push("/about", { force: true }));
    await page.back();
    await shows("form");
    await page.evaluate(() => history.replaceState(null, "", "/form"));
    await page.back();
    await page.click("#stay");
    await isAt("/form");
    await page.back();
    await page.click("#leave");
    await isAt("/one");
  });

  mainTest("proceeding while a blocked Back is still being undone goes back once", async () => {
    await open("/one");
    for (const url of ["/about", "/form"]) await push(url);
    await shows("form");
    await page.evaluate(() => addEventListener("popstate", () => app.proceed(), { once: true }));
    await page.back();
    await shows("about");
    await isAt("/about");
  });

  mainTest("blocking works past the browser's cap on history, and after a reload", async () => {
    await open("/");
    await page.evaluate(() => {
      for (let n = 0; n < 60; n++) app.router.push(`/item/${n}`);
    });
    await page.reload();
    await push("/form");
    await shows("form");
    await page.go(-2);
    await page.click("#stay");
    await isAt("/form");
    await page.go(-2);
    await page.click("#leave");
    await isAt("/item/58");
  });

  mainTest("an edited hash is asked about once, undone, and then followed", async () => {
    const hash = driver(page, site, "hash");
    await hash.open("/form");
    const edit = () => page.evaluate(() => location.assign("#!/about"));
    await edit();
    await page.click("#stay");
    await hash.isAt("/form");
    await edit();
    await page.click("#leave");
    await shows("about");
    expect(await page.evaluate(() => [app.asked, app.heard])).toEqual([2, ["/about"]]);
  });

  describe.runIf(entry === "main").each(["exact", "estimated"])(
    "with %s positions, a blocker",
    (positions) => {
      async function openForm(...before: string[]) {
        await open("/one");
        if (positions === "estimated")
          await page.evaluate(() => void Object.defineProperty(window, "navigation", { value: undefined }));
        for (const url of [...before, "/form"]) await push(url);
        await shows("form");
      }
      const asked = () => page.evaluate(() => app.asked);

      test.each(["replace", "assign"])(
        "is asked once about location.%s, and the user's choice stands",
        async (how) => {
          await openForm();
          const jump = () => page.evaluate((how) => location[how]("#tab"), how);
          await jump();
          await page.click("#stay");
          await isAt("/form");
          await jump();
          await page.click("#leave");
          await isAt("/form#tab");
          expect(await asked()).toBe(2);
        },
      );

      test("is asked once about a Back from an entry whose address other code has replaced", async () => {
        await openForm();
        await page.evaluate(() => history.replaceState(history.state, "", "/form?draft"));
        await page.back();
        await expect.poll(() => page.address()).toBe("/form?draft");
        await page.click("#leave");
        await isAt("/one");
        expect(await asked()).toBe(1);
      });

      test("is asked once about a Back over a frame's entries", async () => {
        await open("/");
        await openForm();
        await page.evaluate(() => app.router.push("/about", { force: true }));
        await page.evaluate(async () => {
          const frame = Object.assign(document.createElement("iframe"), { src: "/second/copy.js" });
          await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
          frame.contentWindow.history.pushState(null, "", "#1");
          frame.contentWindow.history.pushState(null, "", "#2");
        });
        await push("/form?again");
        await shows("form");
        await page.go(-3);
        await page.click("#stay");
        await isAt("/form?again");
        await page.back();
        await page.click("#leave");
        await isAt("/about");
        expect(await asked()).toBe(2);
      });
    },
  );

  test("the address follows in a document that was opened with credentials", async () => {
    await page.goto(site.url("/").replace("//", "//guest:demo@"));
    await page.click("#about");
    await isAt("/about");
  });

  test("state that clones but cannot be stored throws, and the next push works", async () => {
    await open("/");
    const refusal = await page.evaluate(() => {
      try {
        app.router.push("/one", {
          state: new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])),
        });
      } catch (error) {
        return error.name;
      }
    });
    expect(refusal).toBe("DataCloneError");
    await isAt("/");
    await push("/about");
    await isAt("/about");
  });

  test.each([
    ["hash", "/cdn/", "/hash.html#/about"],
    ["history", "https://cdn.example/", "/about"],
  ] as const)("in %s mode under <base href=%j>, links lead to this document", async (mode, base, path) => {
    const { open, isAt } = driver(page, site, mode);
    await open("/");
    const href = await page.evaluate((href) => {
      document.head.append(Object.assign(document.createElement("base"), { href }));
      return Object.assign(document.querySelector("#plain"), { href: app.router.href("/about") }).href;
    }, base);
    expect(href).toBe(site.url(path));
    await page.click("#plain");
    await isAt("/about");
  });

  mainTest("closing the tab is asked about only on the form", async () => {
    const isAsked = () =>
      page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    await open("/form");
    expect(await isAsked()).toBe(true);
    await page.click("#save");
    await expect.poll(isAsked).toBe(false);
  });

  test("two separately bundled copies stay in step", async () => {
    await open("/");
    await page.evaluate(() => second.router.push("/about"));
    await shows("about");
    await push("/one");
    await page.back();
    await shows("about");
    expect(await page.evaluate(() => [second.router === app.router, second.heard])).toEqual([
      false,
      ["/", "/about", "/one", "/about"],
    ]);
  });

  mainTest("two separately bundled copies share blockers", async () => {
    await open("/");
    await push("/form");
    await shows("form");
    await page.evaluate(() => second.router.push("/one"));
    await page.click("#leave");
    await shows("mount 1");
    expect(await page.evaluate(() => second.heard)).toEqual(["/", "/form", "/one"]);
  });

  test("after a return from the back/forward cache, the app is where it was and goes on", async () => {
    await open("/one");
    await push("/about");
    await page.evaluate(() => {
      addEventListener("pageshow", ({ persisted }) => Object.assign(window, { persisted }));
      setTimeout(() => location.assign("/app/"));
    });
    await page.waitFor(() => location.pathname === "/app/" && document.readyState === "complete");
    await page.back();
    await page.waitFor(() => window.persisted);
    await shows("about");
    await page.back();
    await shows("mount 2");
    await page.click("#about");
    await isAt("/about");
  });

  test("hash mode works from a file: URL", async () => {
    const folder = await mkdtemp(join(tmpdir(), "wayside-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    const files = await bundleFixture("cases", { esbuild: { format: "iife", splitting: false } });
    await writeFile(join(folder, "main.js"), files.get("cases.js"));
    await writeFile(
      join(folder, "hash.html"),
      '<!doctype html><meta charset="utf-8"><div id="app"></div><script src="main.js"></script>',
    );

    await page.goto(`${pathToFileURL(join(folder, "hash.html"))}#/item/7`);
    await shows('{"id":"7"}');
    await page.click("#plain");
    await shows("about");
    await page.reload();
    await shows("about");
    await page.back();
    await shows('{"id":"7"}');
  });
});

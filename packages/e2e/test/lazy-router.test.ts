import { beforeEach, expect, test } from "vitest";
import { type FixtureOptions, inEachBrowser, serveFixture, serveSite } from "../src/index.ts";

let intercept: FixtureOptions["handle"];
beforeEach(() => {
  intercept = undefined;
});

// Even a failure has a script's type, or Firefox reports an error of its own.
const script = (text: string, status = 200) =>
  new Response(text, { status, headers: { "content-type": "text/javascript" } });
const MISSING = /^\/(nowhere|start|elsewhere)\/bundle\.js$/;

function serve(body: string, options: FixtureOptions = {}) {
  return serveFixture("lazy-router/shell", {
    body,
    bundles: { "/shop/bundle.js": "lazy-router/shop", "/other/bundle.js": "lazy-router/shop" },
    handle: (request, url) => (MISSING.test(url.pathname) ? script("", 404) : intercept?.(request, url)),
    ...options,
  });
}

const site = serve("<ol></ol>");
const withAction = serve('<ol data-action="yes"></ol>', {
  production: true,
  esbuild: { format: "iife", splitting: false },
});
const badDefault = serve('<ol data-default-route="/start"></ol>');
const twoScripts = serve(
  '<ol></ol><script type="module" src="/assets/main.js"></script><script defer src="/late.js"></script>',
);
const cdn = serveSite(() => () => {
  const response = script('router.on("/shop", () => { document.title = "from the CDN" })');
  response.headers.set("access-control-allow-origin", "*");
  return response;
});

inEachBrowser((page) => {
  const log = () => page.evaluate(() => [...document.querySelectorAll("li")].map((line) => line.textContent));
  const logs = (...lines: string[]) => expect.poll(log).toEqual(lines);
  const push = (path: string, state?: unknown) =>
    page.evaluate((path, state) => window.router.push(path, state), path, state);
  const count = ({ requests }, path: string) => requests.filter((request) => request === path).length;

  async function open(server: typeof site, path = "/") {
    server.requests.length = 0;
    await page.goto(server.url(path));
  }

  test("a script may come from another origin that the app lists", async () => {
    await open(site, `/?cdn=${cdn.url()}`);
    await push("/shop");
    await page.waitFor(() => document.title === "from the CDN");
  });

  /** Redirects the default route, and puts the code of any error that is logged in the title. */
  function redirectDefault() {
    intercept = async (_, url) => {
      if (url.pathname === "/start") return Response.redirect(new URL("/elsewhere", url));
      if (url.pathname !== "/assets/main.js" || url.search) return;
      return script(
        `console.error = (error) => (document.title = error.code); await import("/assets/main.js?real");`,
      );
    };
  }

  test("an unknown path loads its bundle once, which shares the router and gets the state", async () => {
    await open(site);
    await push("/shop?q=1#top", { n: 1 });
    await logs("home / -", 'shop /shop {"n":1}');
    await push("/shop/hat");
    await page.back();
    await page.forward();
    await logs(
      "home / -",
      'shop /shop {"n":1}',
      "shop /shop/hat -",
      'shop /shop {"n":1}',
      "shop /shop/hat -",
    );
    expect(await page.evaluate(() => window.router === window.shopRouter)).toBe(true);
    expect(site.requests.filter((path) => path.includes("bundle"))).toEqual(["/shop/bundle.js"]);
  });

  test("a reload loads the bundle again and keeps the state, with classic bundles too", async () => {
    await open(withAction);
    await push("/shop/", "kept");
    await logs("home / -", 'shop /shop/ "kept"');
    await page.reload();
    await logs('shop /shop/ "kept"');
  });

  test("a bundle that arrives after the user has moved on does not fire", async () => {
    let release: () => void;
    intercept = (_, url) =>
      url.pathname === "/shop/bundle.js" ? new Promise((resolve) => (release = resolve)) : undefined;
    await open(withAction);
    await push("/shop");
    await expect.poll(() => release).toBeDefined();
    await push("/");
    release();
    await page.waitFor(() => !!window.shopRouter);
    await push("/shop/hat");
    await logs("home / -", "home / -", "shop /shop/hat -");
  });

  test("a missing bundle, or one with no handler for the path, leads to the default action", async () => {
    await open(withAction);
    await push("/nowhere", 1);
    await logs("home / -", "default /nowhere 1");
    await push("/other");
    await logs("home / -", "default /nowhere 1", "default /other -");
  });

  test("a bundle that failed is fetched again on the next visit", async () => {
    await open(withAction);
    intercept = () => script("", 503);
    await push("/shop");
    await logs("home / -", "default /shop -");
    intercept = undefined;
    await push("/shop");
    await logs("home / -", "default /shop -", "shop /shop -");
  });

  test("with no default action, the default route is loaded from the server, each time", async () => {
    await open(site);
    for (const loads of [2, 3]) {
      await page.click("li");
      await push("/nowhere");
      await expect.poll(() => count(site, "/")).toBe(loads);
      await page.waitFor(() => location.pathname === "/" && !!document.querySelector("li"));
    }
    await logs("home / -");
  });

  test("an address that starts with two slashes asks only this origin for its script", async () => {
    await open(withAction, "//shop");
    await logs("shop /shop -");
  });

  test("a default route that nothing handles is loaded only once", async () => {
    await open(badDefault, "/nowhere");
    await expect.poll(() => count(badDefault, "/start/bundle.js")).toBe(1);
    await push("/shop");
    await logs("shop /shop -");
    expect(count(badDefault, "/start")).toBe(1);
  });

  test("a server that redirects the default route to an unknown path causes no loop", async () => {
    redirectDefault();
    await open(badDefault, "/nowhere");
    await page.waitFor(() => document.title === "default-loop");
    expect([await page.address(), count(badDefault, "/start")]).toEqual(["/elsewhere", 2]);
  });

  test("the document's later scripts may handle the first path", async () => {
    intercept = async (_, url) => {
      if (url.pathname !== "/late.js") return;
      await expect.poll(() => twoScripts.requests).toContain("/assets/main.js");
      return script('router.on("/late", () => (document.title = "handled"))');
    };
    await open(twoScripts, "/late");
    await page.waitFor(() => document.title === "handled");
    expect(twoScripts.requests).not.toContain("/late/bundle.js");
  });
});

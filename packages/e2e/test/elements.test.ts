import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { type FixtureOptions, inEachBrowser, serveFixture, serveSite } from "../src/index.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const html = read("../fixtures/elements/page.html");

let intercept: FixtureOptions["handle"];
beforeEach(() => {
  intercept = undefined;
});

function serve(body: string) {
  return serveFixture("elements/app", {
    body,
    bundles: { "/pages/user.js": "elements/user-page", "/preact.js": "elements/preact-app" },
    handle: (request, url) => intercept?.(request, url),
  });
}

const site = serve(html);
const based = serve(`<base href="/">${html.replace('id="top"', 'id="top" base="/app"')}`);
const hashed = serve(html.replace('id="top"', 'id="top" mode="hash"'));
const mixed = serve(`${html}<script type="module" src="/preact.js"></script>`);
const standalone = serveSite(() => (request) => {
  const isScript = request.url.endsWith(".js");
  const page = `<!doctype html><link rel="icon" href="data:,"><script type="module" async src="/router.js"></script>${html}`;
  return new Response(isScript ? read("../../elements/dist/standalone.js") : page, {
    headers: { "content-type": isScript ? "text/javascript" : "text/html" },
  });
});

inEachBrowser((page) => {
  const shows = (text: string, selector = "h1") => expect.poll(() => page.text(selector)).toBe(text);
  const routeTo = (url: string) => page.evaluate((url) => window.routeTo(url), url);
  const events = () => page.evaluate(() => window.events);

  test("links, an import, Back and Forward work with no page load", async () => {
    await page.goto(site.url("/"));
    await routeTo("/docs/intro");
    site.requests.length = 0;
    await page.click("#user a");
    await shows("User ann");
    await shows("Ann", "a.active[aria-current=page]");
    await page.click("#plain");
    await shows("User bob");
    await page.back();
    await shows("User ann");
    await page.forward();
    await shows("User bob");
    expect(site.requests).toEqual(["/pages/user.js"]);
    expect((await events()).slice(0, 3)).toEqual([
      "/: Home",
      "/docs/intro: Docs API Intro",
      "/users/ann: User ann",
    ]);
  });

  test("a link works from the keyboard, and three clicks on it make one entry", async () => {
    await page.goto(site.url("/docs/api"));
    await page.press("Tab");
    await page.press("Enter");
    await shows("Home");
    for (let count = 0; count < 3; count++) await page.click("#home a");
    await page.back();
    await shows("Reference", "h2");
  });

  test("a plain link that no route matches goes to the server", async () => {
    await page.goto(site.url("/"));
    site.requests.length = 0;
    await page.click("#unmatched");
    await expect.poll(() => site.requests).toContain("/server-page");
    await page.waitFor(() => location.pathname === "/server-page" && document.readyState === "complete");
  });

  test("a nested router redirects and links below its page, which keeps its state", async () => {
    await page.goto(site.url("/"));
    await page.click("#docs a");
    await shows("Intro", "h2");
    await page.click("input");
    await page.type("kept");
    await page.click("#api a");
    await shows("Reference", "h2");
    expect(await page.address()).toBe("/docs/api");
    expect(await page.evaluate(() => document.querySelector("input").value)).toBe("kept");
    await page.go(-2);
    await shows("Home");
  });

  test("routers and links nest through a shadow root", async () => {
    await page.goto(site.url("/teams/red"));
    await page.waitFor(() => !!document.querySelector("team-page")?.shadowRoot.querySelector("a"));
    await page.evaluate(() => document.querySelector("team-page").shadowRoot.querySelector("a").click());
    await page.waitFor(() => !!document.querySelector("team-page").shadowRoot.querySelector("h2"));
    expect(await page.address()).toBe("/teams/red/people");
  });

  test("the old page stays during an import, and the import is dropped if the user moves on", async () => {
    let release: () => void;
    await page.goto(site.url("/"));
    intercept = (_, url) =>
      url.pathname === "/pages/user.js" ? new Promise((resolve) => (release = resolve)) : undefined;
    await page.click("#user a");
    await expect.poll(() => release).toBeDefined();
    await shows("Home");
    await routeTo("/docs/api");
    release();
    await page.waitFor(() => !!customElements.get("user-page"));
    expect(await events()).toEqual(["/: Home", "/docs/api: Docs API Reference"]);
  });

  test("a failed import fires routeerror and keeps the page, and retry gets the new one", async () => {
    await page.goto(site.url("/"));
    // With no type, Firefox would report an error of its own.
    intercept = () => new Response(null, { status: 503, headers: { "content-type": "text/javascript" } });
    await page.click("#user a");
    await expect.poll(events).toEqual(["/: Home", "failed /users/:user"]);
    await shows("Home");
    intercept = undefined;
    await page.evaluate(() => document.querySelector("#top").retry());
    await shows("User ann");
  });

  test("an element that is defined late still gets its parameters, as text", async () => {
    await page.goto(site.url("/undefined/%3Cb%3Ex"));
    await page.waitFor(() => !!document.querySelector("user-page"));
    await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement("script"), { src: "/pages/user.js" }));
    });
    await shows("User <b>x");
  });

  test.each([
    ["a base", based, "/app", "/app/users/ann"],
    ["hash mode", hashed, "/index.html", "/index.html#/users/ann"],
  ])("with %s, a link's address survives a reload", async (_, server, start, end) => {
    await page.goto(server.url(start));
    await shows("Home");
    expect(await page.evaluate(() => document.querySelector("#user a").href)).toBe(server.url(end));
    await page.click("#user a");
    await shows("User ann");
    await page.reload();
    await shows("User ann");
    expect(await page.address()).toBe(end);
  });

  test("a separately built Preact app shares the page and its history", async () => {
    await page.goto(mixed.url("/"));
    // The link moves down when the other bundle puts its page in.
    await shows("Home");
    await page.click("#from-preact");
    await shows("Intro", "h2");
    await page.click("#plain");
    await shows("/users/bob", "output");
    await page.click("#home a");
    await shows("/", "output");
    await page.go(-2);
    await shows("Intro", "h2");
    await shows("/docs/intro", "output");
  });

  test("the self-contained file works from a script tag alone", async () => {
    standalone.requests.length = 0;
    await page.goto(standalone.url("/"));
    await page.click("#docs a");
    await shows("Intro", "h2");
    expect(standalone.requests).toEqual(["/", "/router.js"]);
  });
});

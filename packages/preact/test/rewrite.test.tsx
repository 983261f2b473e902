import * as main from "@wayside/preact";
import * as client from "@wayside/preact/client";
import * as mini from "@wayside/preact/mini";
import * as server from "@wayside/preact/server";
import { render } from "preact";
import { useState } from "preact/hooks";
import { afterEach, describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { serve } from "./serving.tsx";
import { createContainer, idle, mount, ShowData } from "./support.tsx";

const pairs = [
  ["/de/products", "/de/produkte"],
  ["/de/products/:id", "/de/produkte/:id"],
  ["/de/products/:id/reviews", "/de/produkte/:id/bewertungen"],
  ["/de/search", "/de/suche"],
  ["/de/old", "/de/alt"],
] as const;
const address = () => location.pathname + location.search + location.hash;
const visit = (url: string) => history.replaceState(null, "", url);
afterEach(() => visit("/"));

describe.each([
  ["main", main],
  ["/mini", mini as never as typeof main],
])("on %s", (_, entry) => {
  const { Form, HistoryRouter, Link, MemoryRouter, PatternRoute, Redirect, RouterView, rewritePaths } = entry;
  const mounts = vi.fn();

  function Product() {
    useState(mounts);
    return (
      <>
        <h1>
          {entry.useLocation().url} {entry.useParams().id}
        </h1>
        <Link id="reviews" href="reviews" activeClass="on" />
        <Link id="up" href=".." activeClass="on" />
        <Link id="spelled" href="/de/produkte/7" />
        <a id="plain" href="/shop/de/produkte/8">
          8
        </a>
        <Form action="/de/search">
          <input name="q" value="a b" />
          <button type="submit" />
        </Form>
      </>
    );
  }
  const view = (
    <RouterView
      routes={[
        [new PatternRoute("/de/products/:id", true), Product],
        [new PatternRoute("/de/old"), () => <Redirect to="/de/products/1?from=old" />],
        [new PatternRoute("/de/search"), () => <h1>found {entry.useSearchParam("q")[0]}</h1>],
      ]}
    />
  );
  const App = () => (
    <HistoryRouter base="/shop" rewrite={rewritePaths(pairs)}>
      {view}
    </HistoryRouter>
  );
  const open = (url: string) => {
    visit(url);
    const container = mount(<App />);
    return { container, find: (selector: string) => container.querySelector<HTMLElement>(selector) };
  };

  test("hooks have the app's URL, and links of every kind the written one", async () => {
    const { find } = open("/shop/de/produkte/7?a=1");
    expect(find("h1").textContent).toBe("/de/products/7?a=1 7");
    expect(["#reviews", "#up", "#spelled"].map((id) => find(id).getAttribute("href"))).toEqual([
      "/shop/de/produkte/7/bewertungen",
      "/shop/de/produkte",
      "/shop/de/produkte/7",
    ]);
    expect(find("#spelled").getAttribute("aria-current")).toBe("page");
    expect([find("#reviews").className, find("#up").className]).toEqual(["", "on"]);

    find("#reviews").click();
    await idle();
    expect([address(), find("h1").textContent]).toEqual([
      "/shop/de/produkte/7/bewertungen",
      "/de/products/7/reviews 7",
    ]);
    expect([find("#reviews").className, find("#reviews").getAttribute("aria-current")]).toEqual([
      "on",
      "page",
    ]);
  });

  test("a plain anchor has an address, and a Form has one for a browser with no script", async () => {
    const { find } = open("/shop/de/produkte/7");
    find("#plain").click();
    await idle();
    expect([address(), find("h1").textContent]).toEqual(["/shop/de/produkte/8", "/de/products/8 8"]);
    expect(find("form").getAttribute("action")).toBe("/shop/de/suche");
    find("button").click();
    await idle();
    expect([address(), find("h1").textContent]).toEqual(["/shop/de/suche?q=a+b", "found a b"]);
  });

  test("a Redirect writes the address, in a browser and on a server", async () => {
    open("/shop/de/alt");
    await idle();
    expect(address()).toBe("/shop/de/produkte/1?from=old");
    expect(await server.renderRoute(<App />, { url: "/shop/de/alt" })).toMatchObject({
      status: 302,
      redirect: "/shop/de/produkte/1?from=old",
    });
  });

  test("a rewrite that each render makes again keeps the router and the page", async () => {
    const container = createContainer();
    const show = () =>
      render(
        <MemoryRouter url="/de/produkte/7" rewrite={rewritePaths(pairs)}>
          {view}
        </MemoryRouter>,
        container,
      );
    mounts.mockClear();
    show();
    container.querySelector<HTMLElement>("#reviews").click();
    await idle();
    show();
    expect([container.querySelector("h1").textContent, mounts.mock.calls.length]).toEqual([
      "/de/products/7/reviews 7",
      1,
    ]);
  });

  test.each([
    ["other pairs", rewritePaths(pairs), rewritePaths(pairs.slice(1))],
    ["another prefix", ...["/de", "/fr"].map((start) => ({ read: () => "/", write: (url) => start + url }))],
    ["its first", undefined, rewritePaths(pairs)],
  ])("a provider that is later given %s warns once", (_, first, next) => {
    const container = createContainer();
    for (const rewrite of [first, next, next]) render(<MemoryRouter rewrite={rewrite} />, container);
    expect(takeLogged()).toEqual([expect.stringContaining("changed-rewrite")]);
  });

  test("a page whose links end in a slash is prerendered at that address", async () => {
    const rewrite = { read: (url) => url.replace(/(.)\/$/, "$1"), write: (url) => url.replace(/\/?$/, "/") };
    const app = <HistoryRouter rewrite={rewrite}>{view}</HistoryRouter>;
    const { html } = await server.prerenderRoute(app, { url: "/de/search" });
    expect(html).toContain('"url":"/de/search/","status":200');
  });

  test("prerendering reads a file's path, and lists the addresses that it links to", async () => {
    const { html, links } = await server.prerenderRoute(<App />, { url: "/de/produkte/7", base: "/shop" });
    expect(html).toContain("<h1>/de/products/7 7</h1>");
    expect([...links]).toEqual([
      "/de/produkte/7/bewertungen",
      "/de/produkte",
      "/de/produkte/7",
      "/de/produkte/8",
    ]);
  });
});

describe("with pages", () => {
  const { HistoryRouter, Link, PatternRoute, Preload, page, RouterView, redirect, rewritePaths } = main;
  const load = vi.fn(({ location }) => location.url);
  const routes = [
    page(new PatternRoute("/de/products"), { component: () => <Link href="7">7</Link> }),
    page(new PatternRoute("/de/products/:id"), {
      load,
      action: (_, { params }) => redirect(`/de/products/${params.id}/reviews`),
      component: ShowData,
    }),
    page(new PatternRoute("/de/old"), { guard: () => "/de/products" }),
    page(new PatternRoute("/de/search"), { guard: () => "/de/suche" }),
  ];
  const appWith = (rewrite, Provider = HistoryRouter as typeof main.MemoryRouter, url?: string) => (
    <Provider rewrite={rewrite} url={url}>
      <Preload />
      <RouterView routes={routes} />
    </Provider>
  );
  const app = appWith(rewritePaths(pairs));
  afterEach(() => load.mockClear());

  test("the handler reads the request's address, and writes each redirect", async () => {
    const site = serve(app);
    expect((await site.read("/de/produkte/7?a")).text).toBe("/de/products/7?a");
    const answers = [await site.read("/de/alt"), await site.post("/de/produkte/7")];
    expect(answers.map(({ status, headers }) => [status, headers.get("location")])).toEqual([
      [302, "/de/produkte"],
      [303, "/de/produkte/7/bewertungen"],
    ]);
  });

  test("a redirect to the page's own address is an error, and no loop for the browser", async () => {
    const site = serve(app);
    expect([(await site.read("/de/suche")).status, site.reported()]).toEqual([500, ["too-many-redirects"]]);
  });

  test.each([
    ["/client", client],
    ["/server", server],
  ])("hydration through %s keeps the server's nodes and data", async (_, { hydrateRoute }) => {
    const { html, script } = await server.renderRoute(app, { url: "/de/produkte/7" });
    visit("/de/produkte/7");
    const container = createContainer();
    container.innerHTML = html + script;
    const text = container.firstChild;
    await hydrateRoute(app, container, { routes } as never);
    expect([container.textContent, text.isConnected, load.mock.calls.length]).toEqual([
      "/de/products/7",
      true,
      1,
    ]);
  });

  const inQuery = {
    read: (url: string) => url.replace(/^\/\?page=/, ""),
    write: (url: string) => `/?page=${url}`,
  };
  test.each([
    ["paths", appWith(rewritePaths(pairs)), "/de/produkte"],
    ["a path in the query", appWith(inQuery), "/?page=/de/products"],
    ["paths in memory", appWith(rewritePaths(pairs), main.MemoryRouter, "/de/produkte"), "/"],
  ])("with %s, what a link has preloaded serves its click", async (_, app, url) => {
    visit(url);
    const container = mount(app);
    container.querySelector("a").focus();
    await idle();
    expect(load.mock.results.map(({ value }) => value)).toEqual(["/de/products/7"]);
    container.querySelector("a").click();
    await idle();
    expect([container.textContent, load.mock.calls.length]).toEqual(["/de/products/7", 1]);
  });

  test("prerendering lists the static routes from files at their addresses", async () => {
    const listed = routes.map(([route, value]) => [route, { ...value, isListed: true }]);
    const { links } = await server.prerenderRoute(
      <HistoryRouter rewrite={rewritePaths(pairs)}>
        <RouterView routes={listed as never} />
      </HistoryRouter>,
      { url: "/nowhere" },
    );
    expect([...links]).toEqual(["/de/produkte", "/de/alt", "/de/suche"]);
  });
});

import { PatternRoute, page, RouterView, StaticRoute } from "@wayside/preact";
import { RouteInspector } from "@wayside/preact/devtools";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { controlled, mountAt, says } from "./support.tsx";

const Page = says("page");
const viewOf = (...routes) => <RouterView routes={routes.map((route) => [route, Page])} />;

describe("warnings", () => {
  test.each([
    [new PatternRoute("/users/:id"), new StaticRoute("/users/new"), true],
    [new StaticRoute("/a", true), new PatternRoute("/a/:id", true), true],
    [new PatternRoute("*"), new PatternRoute("/a/:id?"), true],
    [new StaticRoute("/users/new"), new PatternRoute("/users/:id"), false],
    [new PatternRoute("/:id", { params: { id: Number } }), new PatternRoute("/:slug"), false],
    [
      new PatternRoute("/:id", { params: { id: (text) => text.length < 3 || undefined } }),
      new PatternRoute("/:slug"),
      false,
    ],
    [new StaticRoute("/a"), new StaticRoute("/a", true), false],
    [new StaticRoute("/a"), new PatternRoute("/a"), false],
  ])("of a shadowed entry, case %#", (first, second, isShadowed) => {
    mountAt("/zzz/zzz/zzz", viewOf(first, second));
    expect(takeLogged().filter((line) => line.includes("shadowed-entry"))).toHaveLength(Number(isShadowed));
  });

  test.each([
    [new StaticRoute("/about"), "/about/", "trailing slash"],
    [new PatternRoute("/users/:id"), "/Users/1", "letter case"],
    [new PatternRoute("/users/:id"), "/users/1/posts", "children"],
  ])("of a near miss, once: %#", async (route, url, reason) => {
    await mountAt(url, viewOf(route)).go("?again");
    expect(takeLogged()).toEqual([expect.stringMatching(new RegExp(`near-miss.*${reason}`))]);
  });

  test("of a near miss are not given when a parser refused the path", () => {
    mountAt(
      "/users/x",
      viewOf(new PatternRoute("/users"), new PatternRoute("/users/:id", { params: { id: Number } })),
    );
    expect(takeLogged()).toEqual([]);
  });

  test("of a component that is recreated at each render", () => {
    const view = () => <RouterView routes={[[new StaticRoute("/"), () => <p>inline</p>]]} />;
    mountAt("/", view()).show(view());
    expect(takeLogged()).toEqual([expect.stringContaining("recreated-component")]);
  });

  test("are not given in production", () => {
    vi.stubEnv("NODE_ENV", "production");
    mountAt("/a/", viewOf(new StaticRoute("/a"), new StaticRoute("/a")));
    expect(takeLogged()).toEqual([]);
  });
});

test("the inspector shows the views, their calls and the log, and tries a URL without running anything", async () => {
  const load = controlled();
  const children = [
    [new StaticRoute("/posts"), Page],
    [new StaticRoute("/likes"), Page],
  ];
  const user = page(new PatternRoute("/users/:id", true), { guard: () => true, load, children });
  const app = mountAt(
    "/",
    <>
      <RouteInspector open />
      <RouterView routes={[[new StaticRoute("/"), Page], user]} />
    </>,
  );
  const panel = () => document.querySelector("wayside-inspector")?.shadowRoot?.querySelector("section");
  const text = () => panel()?.textContent;
  await expect.poll(text).toContain("initial /");

  await app.go("/users/1/likes");
  await expect.poll(text).toMatch(/guard \/users\/1 admitted \d+ ms.*loader \/users\/1 running/);
  await load.calls[0].resolve();
  await expect
    .poll(text)
    .toMatch(
      /loaded \d+ ms.*path="\/users\/1" rest="\/likes"\/likes ready.*\/posts wants "posts", not "likes".*push \/users\/1\/likes/,
    );

  const input = panel().querySelector("input");
  input.value = "/users/2/Posts";
  input.dispatchEvent(new Event("input"));
  await expect.poll(text).toMatch(/Would match.*rest="\/Posts"no entry.*letter case.*Views/);
  expect(load.calls).toHaveLength(1);

  app.show(null);
  await expect.poll(panel).toBeUndefined();
});

import { signal } from "@preact/signals";
import { getCurrentUrl, Router } from "@wayside/preact/compat";
import Match, { Link } from "@wayside/preact/compat/match";
import { describe, expect, test, vi } from "vitest";
import { idle } from "../support.js";
import { address, click, go, open, Page } from "./support.js";

function openWith(url, beside, base?) {
  return open(
    url,
    <>
      {beside}
      <Router base={base}>
        <Page path="/" name="home" />
        <Page path="/users/:id?" name="users" />
      </Router>
    </>,
  );
}

describe.each([
  ["a plain link", "a"],
  ["a Link", Link],
])("%s", (_, Anchor) => {
  test("with a page is routed", async () => {
    const root = openWith("/", <Anchor href="/users/1" />);
    expect(await click(root.querySelector("a"))).toBe(true);
    expect([address(), root.textContent]).toEqual(["/users/1", "users"]);
  });

  test.each([
    { href: "/nowhere" },
    { href: "users" },
    { href: "//other.example/users" },
    { href: "/users", "data-native": true },
    { href: "/users", native: true },
    { href: "/users", target: "_top" },
    { href: "/users", download: "" },
  ])("with %o is left to the browser", async (props) => {
    const root = openWith("/", <Anchor {...props} />);
    expect(await click(root.querySelector("a"))).toBe(false);
    expect([address(), root.textContent]).toEqual(["/", "home"]);
  });

  test("does not navigate when its onClick prevents the default", async () => {
    const onClick = vi.fn((event) => event.preventDefault());
    await click(openWith("/", <Anchor href="/users" onClick={onClick} />).querySelector("a"));
    expect([address(), onClick.mock.calls.length]).toEqual(["/", 1]);
  });
});

test.each([
  ["/users", { href: "/users/", class: "own" }, "own on"],
  ["/users", { href: "/users?q=1", className: "own" }, "own on"],
  ["/users/a%20b", { href: "/users/a b" }, "on"],
  ["/users/1", { href: "/users" }, ""],
  ["/users/1", { href: "/users", path: "/users/:id" }, "on"],
  ["/users", { href: signal("/users"), class: signal("own") }, "own on"],
  ["/users", { href: "/" }, ""],
  ["/", { href: "#top" }, ""],
])("at %s a Link with %j has the class %j", async (url, props, expected) => {
  const root = openWith("/", <Link activeClassName="on" {...props} />);
  await go(url);
  expect(root.querySelector("a")?.className).toBe(expected);
});

test("a Link to a script has no href", () => {
  const root = openWith("/", <Link href={" java\tscript:alert(1)"} />);
  expect(root.querySelector("a")?.hasAttribute("href")).toBe(false);
});

test("Match follows the URL, and gives the pattern of the route that is showing", async () => {
  const root = openWith("/", <Match path="/users/1">{(args) => <i>{JSON.stringify(args)}</i>}</Match>);
  const shown = () => JSON.parse(root.querySelector("i").textContent);
  await idle();
  expect(shown()).toEqual({ matches: false, url: "/", path: "/" });
  await go("/users/1?q=1");
  expect(shown()).toEqual({ matches: true, url: "/users/1?q=1", path: "/users/:id?" });
});

describe("with a base", () => {
  test("paths, route and Link leave it out, and the address has it", async () => {
    const root = openWith("/app", <Link href="/users" activeClass="on" />, "/app");
    expect(root.textContent).toBe("home");
    await go("/users");
    expect([address(), getCurrentUrl()]).toEqual(["/app/users", "/users"]);
    expect(root.querySelector("a")?.matches('.on[href="/app/users"]')).toBe(true);
  });

  test("a plain link is routed only inside it", async () => {
    const links = ["/users", "/app/users"].map((href) => (
      <a key={href} href={href}>
        go
      </a>
    ));
    const [outside, inside] = openWith("/app/", links, "/app").querySelectorAll("a");
    expect([await click(outside), await click(inside), address()]).toEqual([false, true, "/app/users"]);
  });

  test("an address outside it matches nothing, not even the default", () => {
    const root = open("/other", <Router base="/app">{[<Page key="d" default name="default" />]}</Router>);
    expect(root.textContent).toBe("");
  });
});

test("a click beside any link is ignored, also where an id has given the window a `matches`", async () => {
  const root = openWith("/", <p />);
  vi.stubGlobal("matches", root);
  expect(await click(root.querySelector("p"))).toBe(false);
});

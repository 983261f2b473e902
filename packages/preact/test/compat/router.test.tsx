import Router, { exec, getCurrentUrl, Route, route, useRouter } from "@wayside/preact/compat";
import { Component, render } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { idle } from "../support.js";
import { address, go, open, Page, seen } from "./support.js";

const pages = [<Page key="home" path="/" name="home" />, <Page key="user" path="/users/:id" name="user" />];

describe("route", () => {
  test("pushes, replaces, and takes an object", async () => {
    open("/", <Router>{pages}</Router>);
    const { length } = history;
    route("/users/1");
    route("/users/2", true);
    route({ url: "/users/3?a=1#top", replace: true });
    await idle();
    expect([history.length - length, getCurrentUrl()]).toEqual([1, "/users/3?a=1"]);
    expect(seen.props).toMatchObject({ id: "3", a: "1", url: "/users/3?a=1#top" });
  });

  test.each(["/nowhere", "//other.example/", "/\\other.example", "javascript:x", "https://other.example/"])(
    "gives false for %s and changes nothing",
    async (url) => {
      const root = open("/users/1", <Router>{pages}</Router>);
      expect([await go(url), address(), root.textContent]).toEqual([false, "/users/1", "user"]);
    },
  );

  test("throws for what is not a URL, and for one that is too long", () => {
    open("/", <Router>{pages}</Router>);
    expect(() => route(undefined as never)).toThrow("bad-url");
    expect(() => route(`/users/${"x".repeat(70_000)}`)).toThrow("url-too-long");
    expect(address()).toBe("/");
  });

  test("gives false once the Router is gone", async () => {
    render(null, open("/", <Router>{pages}</Router>));
    expect(await go("/users/1")).toBe(false);
  });

  const redirectors = {
    componentWillMount: class extends Component {
      componentWillMount = () => void route("/users/7", true);
      render = () => null;
    },
    componentDidMount: class extends Component {
      componentDidMount = () => void route("/users/7", true);
      render = () => null;
    },
    render: () => void route("/users/7", true),
    useLayoutEffect: () => useLayoutEffect(() => void route("/users/7", true), []),
    useEffect: () => useEffect(() => void route("/users/7", true), []),
  };

  test.each(Object.entries(redirectors))("redirects from %s, on the first page too", async (_, Old) => {
    const root = open("/old", <Router>{[...pages, <Old key="old" path="/old" />]}</Router>);
    await expect.poll(() => [address(), root.textContent]).toEqual(["/users/7", "user"]);
    await go("/");
    await go("/old");
    await expect.poll(() => [address(), root.textContent]).toEqual(["/users/7", "user"]);
  });

  test.each([true, false])("ends a loop of redirects with an error (replace: %s)", async (replace) => {
    const Bounce = ({ to }) => useLayoutEffect(() => void route(to, replace), [to]);
    function App() {
      const [error] = useErrorBoundary();
      if (error) return error.code;
      return (
        <Router>
          <Bounce path="/a" to="/b" />
          <Bounce path="/b" to="/a" />
        </Router>
      );
    }
    const root = open("/a", <App />);
    await expect.poll(() => root.textContent).toBe("too-many-redirects");
  });

  test("may be called any number of times in a row", async () => {
    open("/", <Router>{pages}</Router>);
    for (let id = 0; id < 50; id++) route(`/users/${id}`, true);
    await idle();
    expect(seen.props.id).toBe("49");
  });

  test("redirects from onChange", async () => {
    const onChange = ({ url }) => url === "/users/1" && route("/", true);
    const root = open("/users/1", <Router onChange={onChange}>{pages}</Router>);
    await idle();
    expect([address(), root.textContent]).toEqual(["/", "home"]);
  });
});

describe("children", () => {
  test("that are not routes are ignored", () => {
    const root = open(
      "/",
      <Router>{["text", null, false, <Page key="x" name="no path" />, ...pages]}</Router>,
    );
    expect(root.textContent).toBe("home");
  });

  test("share a component's state unless they have keys", async () => {
    let mounts = 0;
    const Counted = () => useState(() => ++mounts)[0];
    const root = open(
      "/a",
      <Router>
        <Counted path="/a" />
        <Counted path="/b" />
        <Counted path="/c" key="c" />
      </Router>,
    );
    await go("/b");
    expect(root.textContent).toBe("1");
    await go("/c");
    expect(root.textContent).toBe("2");
  });

  test.each([
    [false, "new"],
    [true, "old"],
  ])("with static=%s, a parent's render shows the %s props", (isStatic, shown) => {
    const app = (name) => (
      <Router static={isStatic}>
        <Page path="/" name={name} />
      </Router>
    );
    const root = open("/", app("old"));
    render(app("new"), root);
    expect(root.textContent).toBe(shown);
  });

  test("may have patterns that PatternRoute refuses", () => {
    expect(exec("/a/b", "/:x/:x")).toEqual({ x: "b" });
    expect(exec("/f/1", "/f/:id.json")).toEqual({ "id.json": "1" });
    expect(exec("/a*b", "/a*b")).toEqual({});
    expect(exec("/a", "/a?x=1")).toBe(false);
  });

  test("match text however it is encoded, and skip an optional in the middle", () => {
    expect(exec("/caf%C3%A9", "/café")).toEqual({});
    expect(exec("/a/reports", "/a/:id?/reports")).toEqual({ id: "" });
    expect(exec("/x?q=1", "/a", { default: true })).toEqual({ q: "1" });
  });
});

describe("text from the URL", () => {
  test("that cannot be decoded stays as it is", () => {
    open("/users/%zz?next=%lo&%=%E0%A4", <Router>{pages}</Router>);
    expect(seen.props.matches).toEqual({ id: "%zz", next: "%lo", "%": "%E0%A4" });
  });

  test("never overrides an author's prop, even an undefined one, but does override a default", () => {
    const Listed = Object.assign((props) => Page(props), { defaultProps: { page: "1" } });
    open(
      "/?name=x&admin=1&page=2&url=x&matches=x&path=x",
      <Router>
        <Listed path="/" name="mine" admin={undefined} />
      </Router>,
    );
    expect(seen.props).toMatchObject({ name: "mine", admin: undefined, page: "2", path: "/" });
    expect(seen.props.url).toBe(address());
    expect(seen.props.matches).toMatchObject({ name: "x", admin: "1", url: "x" });
  });

  test("is withheld under names that mean markup or code", () => {
    const names = "innerHTML outerHTML dangerouslySetInnerHTML srcdoc onclick onClick children ref __proto__";
    open(`/?${names.replaceAll(" ", "=x&")}=x&only=1&online=1`, <Router>{pages}</Router>);
    expect(Object.keys(seen.props).sort()).toEqual(["matches", "name", "online", "only", "path", "url"]);
  });

  test("does not reach an element, except a custom element's parameters", async () => {
    const root = open(
      "/a/1?innerHTML=<b>x</b>&title=x",
      <Router>
        <div path="/a/:id">text</div>
        <x-page path="/b/:user/:innerHTML" />
      </Router>,
    );
    expect(root.innerHTML).toBe('<div path="/a/:id">text</div>');
    await go("/b/ann/markup?title=x");
    expect(root.innerHTML).toBe('<x-page path="/b/:user/:innerHTML" user="ann"></x-page>');
  });

  test("cannot choose the component of a Route", () => {
    const app = (
      <Router>
        <Route path="/" />
      </Router>
    );
    expect(() => open("/?component=script", app)).toThrow("bad-component");
  });
});

describe("nested Routers", () => {
  test("inside a page match full paths", async () => {
    const Profile = () => (
      <Router>
        <Page path="/profile/me" name="me" />
        <Page path="/:other" name="relative" />
      </Router>
    );
    const root = open("/profile/me", <Router>{[<Profile key="p" path="/profile/:rest*" />]}</Router>);
    expect(root.textContent).toBe("me");
    await go("/profile/you");
    expect(root.textContent).toBe("");
  });

  test.each([
    ["/app/acme", "index", { org: "acme" }],
    ["/app/acme/full", "full", { org: "acme" }],
    ["/app/acme/7?base=/x&history=x&url=/", "item", { org: "acme", id: "7" }],
    ["/app/acme/deep/er", "deeper", { org: "acme" }],
    ["/app/acme/7/8", "missing", {}],
  ])("that are routes match below their prefix too: %s", async (url, name, params) => {
    const root = open(
      "/",
      <Router>
        <Router path="/app/:org/:rest*">
          <Page path="/:id" name="item" />
          <Page path="/" name="index" />
          <Page path="/app/:org/full" name="full" />
          <Router path="/deep/:rest*">
            <Page path="/er" name="deeper" />
          </Router>
          <Page default name="missing" />
        </Router>
      </Router>,
    );
    await go(url);
    expect(root.textContent).toBe(name);
    expect(seen.props).toMatchObject(params);
  });
});

describe("url", () => {
  test("is shown until the next navigation, and leaves the address alone", async () => {
    const root = open("/", <Router url="/users/1">{pages}</Router>);
    expect([root.textContent, address()]).toEqual(["user", "/"]);
    await go("/");
    expect(root.textContent).toBe("home");
    await go("/users/2");
    expect([seen.props.id, address()]).toEqual(["2", "/users/2"]);
  });

  test("is followed when it changes", async () => {
    const root = open("/", <Router url="/users/1">{pages}</Router>);
    render(<Router url="/users/2">{pages}</Router>, root);
    await idle();
    expect(seen.props.id).toBe("2");
  });
});

test("routeTo replaces the URL when the Router has a page for it", async () => {
  let router: Router;
  const root = open("/", <Router onChange={(change) => (router = change.router)}>{pages}</Router>);
  expect([router.routeTo("/nowhere"), router.routeTo("/users/1")]).toEqual([false, true]);
  await idle();
  expect([root.textContent, address()]).toEqual(["user", "/users/1"]);
});

test("useRouter describes the Router from inside and from beside it", async () => {
  function Where() {
    const [{ url, path, matches, previous }] = useRouter();
    return <i>{[url, path, matches?.id, previous].join()};</i>;
  }
  const root = open(
    "/users/1",
    <>
      <Where />
      <Router>
        <Where path="/users/:id" />
      </Router>
    </>,
  );
  await go("/users/2");
  expect(root.textContent).toBe("/users/2,/users/:id,2,/users/1;".repeat(2));
});

test("onChange is not called for a render at the same URL", async () => {
  const onChange = vi.fn();
  const app = () => <Router onChange={onChange}>{[...pages]}</Router>;
  render(app(), open("/", app()));
  await go("/");
  expect(onChange).toHaveBeenCalledOnce();
});

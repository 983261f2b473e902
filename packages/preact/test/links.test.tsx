import { signal } from "@preact/signals";
import {
  HashRouter,
  HistoryRouter,
  historyRouter,
  Link,
  MemoryRouter,
  PatternRoute,
  page,
  Redirect,
  RouterView,
  StaticRoute,
  useNavigate,
} from "@wayside/preact";
import { createRef } from "preact";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { controlled, idle, mount, mountAt, ShowError, says } from "./support.tsx";

const inUser = (content) => <RouterView routes={[[new PatternRoute("/users/:id", true), content]]} />;

/** Clicks, and tells whether a router took the click. The simulated browser is kept from following it. */
function isRouted(anchor: Element, init: MouseEventInit = {}) {
  const event = new MouseEvent("click", { bubbles: true, cancelable: true, composed: true, ...init });
  let wasPrevented = false;
  const last = () => {
    wasPrevented = event.defaultPrevented;
    event.preventDefault();
  };
  document.addEventListener("click", last, { once: true });
  anchor.dispatchEvent(event);
  return wasPrevented;
}

describe("Link", () => {
  test.each([
    ["/x", "/app/x"],
    ["edit", "/app/users/1/edit"],
    ["./edit?a=//b", "/app/users/1/edit?a=//b"],
    ["../", "/app/users/"],
    ["..", "/app/users"],
    ["..?a=b/", "/app/users?a=b/"],
    ["../../../..", "/app/"],
    [".", "/app/users/1"],
    ["", "/app/users/1"],
    ["?page=2", "/app/users/1/posts?page=2"],
    ["#part", "/app/users/1/posts?q=1#part"],
    [["a", "b"], "/app/a/b"],
    ["https://other.example/a", "https://other.example/a"],
    ["//other.example/a", "//other.example/a"],
    ["mailto:a@b.example", "mailto:a@b.example"],
  ])("%j in /users/1 has the href %j", (href, expected) => {
    const app = mountAt("/app/users/1/posts?q=1", inUser(<Link href={href} />), { base: "/app" });
    expect(app.find("a").getAttribute("href")).toBe(expected);
  });

  test("a relative link follows the routed path", async () => {
    const Page = () => <Link href="edit" />;
    const app = mountAt("/users/1", inUser(Page));
    await app.go("/users/2");
    expect(app.find("a").getAttribute("href")).toBe("/users/2/edit");
  });

  test("in hash mode the href is a fragment", () => {
    expect(
      mount(
        <HashRouter>
          <Link href="/a?x=1" />
        </HashRouter>,
      )
        .querySelector("a")
        .getAttribute("href"),
    ).toBe("#/a?x=1");
  });

  test.each([
    ["/book?q=1", "/book", false, "elsewhere"],
    ["/list?page=1", "/list?page=2", true, "elsewhere"],
    ["/list?a=x y&b=2", "/list?b=2&a=x+y#part", false, "page"],
    ["/list", "/list?page=2#part", false, "page"],
    ["/doc#é", "/doc?q=1#%c3%a9", false, "page"],
    ["/doc#one", "/doc#two", false, "elsewhere"],
    ["/u/a b", "/u/a%20b", false, "page"],
    ["/x", "/x/", false, "page"],
    ["/", "/", false, "page"],
    ["/x", "/x/y", false, "below"],
    ["/x", "/x/y", true, "not"],
    ["/", "/list", false, "not"],
    ["/user", "/users", false, "not"],
    ["/a/b", "/a%2Fb", false, "not"],
  ])("%j on %j (exact: %j) is active: %s", (href, url, exact, state) => {
    const anchor = mountAt(url, <Link href={href} exact={exact} class="nav" activeClass="on" />).find("a");
    expect(anchor.className).toBe(state === "not" ? "nav" : "nav on");
    expect(anchor.getAttribute("aria-current")).toBe(state === "page" ? "page" : null);
  });

  test("passes attributes through, and keeps its own props off the anchor", () => {
    const link = (
      <Link href="/a" className="c" title="t" data-x="1" exact replace state={1} scroll activeClass="on">
        go
      </Link>
    );
    const { attributes } = mountAt("/", link).find("a");
    expect(Object.fromEntries([...attributes].map(({ name, value }) => [name, value]))).toEqual({
      href: "/a",
      class: "c",
      title: "t",
      "data-x": "1",
    });
  });

  test("a class given as a signal is joined with the active class", async () => {
    const name = signal("one");
    const anchor = mountAt("/a", <Link href="/a" class={name} activeClass="on" />).find("a");
    name.value = "two";
    await idle();
    expect(anchor.className).toBe("two on");
  });

  test("a ref reaches the anchor, stays through renders, and is cleared at the end", async () => {
    const ref = createRef();
    const app = mountAt("/", <Link href="/a" ref={ref} />);
    expect(ref.current).toBe(app.find("a"));
    await app.go("/a");
    app.show(<Link href="/b" ref={ref} />);
    expect(ref.current).toBe(app.find("a"));
    app.show(null);
    expect(ref.current).toBeNull();
  });

  test.each(["javascript:alert(1)", " JaVa\tScript:alert(1)", "\u0001javascript:alert(1)"])(
    "%j never reaches the page",
    (href) => {
      expect(mountAt("/", <Link href={href}>x</Link>).container.innerHTML).toBe("<a>x</a>");
      expect(takeLogged()).toEqual([expect.stringContaining("script-link")]);
    },
  );

  test("a click navigates with its options, unless onClick prevents it", () => {
    const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault());
    const app = mountAt(
      "/",
      <Link href="/a" replace state="s" scroll={false} onClick={onClick}>
        <b>go</b>
      </Link>,
    );
    isRouted(app.find("b"));
    expect(app.router.location.value.path).toBe("/");
    isRouted(app.find("b"));
    expect(app.router.location.value).toMatchObject({
      path: "/a",
      kind: "replace",
      state: "s",
      scroll: false,
    });
  });
});

describe("plain anchors", () => {
  const open = (anchor, props = {}) => {
    history.replaceState(null, "", "/app/start");
    return mount(
      <HistoryRouter base="/app" {...props}>
        {anchor}
      </HistoryRouter>,
    ).querySelector("a");
  };

  test("inside the base are routed", () => {
    expect(
      isRouted(
        open(
          <a href="/app/next?x=1" target="_self">
            go
          </a>,
        ),
      ),
    ).toBe(true);
    expect(historyRouter.location.value.url).toBe("/app/next?x=1");
  });

  test.each([
    { href: "/application" },
    { href: "https://other.example/app/x" },
    { href: "mailto:a@b.example" },
    { href: "http://" },
    { href: "#part" },
    { href: "/app/x", target: "_blank" },
    { href: "/app/x", download: "" },
    { href: "/app/x", rel: "noopener external" },
    { href: "/app/x", "data-native": "" },
  ])("%j is left to the browser", (attributes) => {
    expect(isRouted(open(<a {...attributes} />))).toBe(false);
  });

  test.each(["ctrlKey", "metaKey", "shiftKey", "altKey", "button"])(
    "a click with %s is left to the browser",
    (name) => {
      expect(isRouted(open(<a href="/app/x">go</a>), { [name]: 1 })).toBe(false);
    },
  );

  test.each([false, (url: URL) => !url.pathname.endsWith(".pdf")])(
    "`links` can leave them alone",
    (links) => {
      expect(isRouted(open(<a href="/app/file.pdf">go</a>, { links }))).toBe(false);
    },
  );

  test("a memory router does not take the page's anchors", () => {
    expect(
      isRouted(
        mount(
          <MemoryRouter>
            <a href="/x">go</a>
          </MemoryRouter>,
        ).querySelector("a"),
      ),
    ).toBe(false);
  });
});

test("useNavigate is stable and starts from the routed path as it is now", async () => {
  const seen = new Set<ReturnType<typeof useNavigate>>();
  const app = mountAt(
    "/users/1",
    inUser(() => void seen.add(useNavigate())),
  );
  await app.go("/users/2/posts");
  const [navigate, ...others] = seen;
  navigate("edit", { replace: true, state: 1 });
  expect(app.router.location.value).toMatchObject({ path: "/users/2/edit", kind: "replace", state: 1 });
  expect(others).toEqual([]);
  expect(() => navigate("//other.example")).toThrow("external-url");
});

describe("Redirect", () => {
  test("replaces, relative to the routed path", async () => {
    const app = mountAt("/", inUser(<Redirect to="posts" />));
    await app.go("/users/1");
    expect(app.router.location.value.path).toBe("/users/1/posts");
    app.router.back();
    expect(app.router.location.value.path).toBe("/");
  });

  const chain = (end: number) => {
    const Hop = ({ params }) => (params.n < end ? <Redirect to={`/${params.n + 1}`} /> : "arrived");
    return (
      <RouterView routes={[[new PatternRoute("/:n", { params: { n: Number } }), Hop]]} error={ShowError} />
    );
  };

  test("20 in a row are followed, again and again, and 21 are an error", async () => {
    const app = mountAt("/0", chain(20));
    await idle();
    await app.go("/0");
    expect(app.text()).toBe("arrived");
    await app.go("/-1");
    expect(app.text()).toBe("Wayside too-many-redirects: /20");
  });

  test("to another origin is an error that changes nothing", async () => {
    const routes = [
      [new StaticRoute("/out"), <Redirect key="out" to="//other.example" />],
      [new StaticRoute("/"), says("home")],
    ];
    const app = mountAt("/out", <RouterView routes={routes} error={ShowError} />);
    await idle();
    expect([app.text(), app.router.location.value.path]).toEqual([
      "Wayside external-url: //other.example",
      "/out",
    ]);
  });
});

test("a Link with no href has none, and one with a URL object has its path", () => {
  history.replaceState(null, "", "/");
  const links = mount(
    <HistoryRouter>
      <Link href={undefined} />
      <Link href={new URL("/a?b=1", location.href)} />
    </HistoryRouter>,
  );
  expect(links.innerHTML).toBe('<a></a><a href="/a?b=1"></a>');
});

test("in hash mode, a plain anchor to a path is left to the browser with a warning", () => {
  const app = mount(
    <HashRouter>
      <a href="/x">x</a>
    </HashRouter>,
  );
  const taken = vi.fn((event) => [event.defaultPrevented, event.preventDefault()][0]);
  document.addEventListener("click", taken, { once: true });
  app.querySelector("a").click();
  expect([taken.mock.results[0].value, takeLogged()]).toEqual([
    false,
    [expect.stringContaining("hash-anchor: /x")],
  ]);
});

test("a clicked Link has data-pending until its page is shown or overtaken", async () => {
  const load = controlled();
  const app = mountAt("/", [
    ...["/a", "/b"].map((href) => <Link key={href} href={href} />),
    <RouterView key="view" routes={[page(new PatternRoute("/:name"), { load })]} />,
  ]);
  const links = [...app.container.querySelectorAll("a")];
  const marked = () => links.map((link) => link.hasAttribute("data-pending"));
  const seen = [];
  for (const link of [links[0], links[1], links[1]]) {
    link.click();
    await idle();
    seen.push(marked().join());
  }
  await load.calls.at(-1).resolve();
  expect([...seen, marked().join()]).toEqual(["true,false", "false,true", "false,true", "false,false"]);
});

test("a Link that is called as a plain function is an anchor that follows the location", async () => {
  const Item = () => Link({ href: "/a", activeClass: "on" });
  const app = mountAt("/", <Item />);
  await app.go("/a");
  expect(app.find("a").className).toBe("on");
});

test("a Link that a blocker held back is pending once it is let through", async () => {
  const load = controlled();
  const routes = [page(new StaticRoute("/slow"), { load, component: says("slow") })];
  const app = mountAt("/", [<Link key="link" href="/slow" />, <RouterView key="view" routes={routes} />]);
  const isPending = () => app.find("a").hasAttribute("data-pending");
  const retries = [];
  const unblock = app.router.block((_, retry) => retries.push(retry) > 0);
  isRouted(app.find("a"));
  await idle();
  expect(isPending()).toBe(false);
  unblock();
  retries[0]();
  await idle();
  expect(isPending()).toBe(true);
  await load.calls[0].resolve();
  expect(isPending()).toBe(false);
});

import { signal } from "@preact/signals";
import {
  DebugView,
  deriveRoutedContext,
  HashRouter,
  HistoryRouter,
  hashRouter,
  historyRouter,
  Link,
  MemoryRouter,
  PatternRoute,
  RouterView,
  routedContext,
  routerContext,
  routeValue,
  routeValueInContext,
  StaticRoute,
  useLocation,
  useNavigate,
  useParams,
  useRouteMatch,
  useRouter,
} from "@wayside/preact";
import { useContext, useEffect, useLayoutEffect, useState } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { idle, mount, mountAt, ShowError, says } from "./support.tsx";

function counter() {
  let mounts = 0;
  return () => <>{useState(() => ++mounts)[0]}</>;
}

const routedAt = (rest: string) => ({
  path: "/top",
  rest,
  params: new URLSearchParams("x=1"),
  rawParams: "x=1",
});

describe("RouterView", () => {
  test("nested views each take their part of the path", async () => {
    const tabs = [[new PatternRoute("/:tab", true), DebugView]];
    const User = ({ params }) => (
      <>
        {params.id}:<RouterView routes={tabs} fallback={DebugView} />
      </>
    );
    const app = mountAt(
      "/users/a%20b/posts/3?x=1",
      <RouterView routes={[[new PatternRoute("/users/:id", true), User]]} fallback={DebugView} />,
    );
    expect(app.text()).toBe('a b:path="/users/a%20b/posts" rest="/3" params="x=1"');
    await app.go("/users/2");
    expect(app.text()).toBe('2:path="/users/2" rest="" params=""');
    await app.go("/nowhere");
    expect(app.text()).toBe('path="" rest="/nowhere" params=""');
  });

  test("views stand side by side, and one with no match or fallback is empty", async () => {
    const app = mountAt("/a", [
      <RouterView key="main" routes={[[new PatternRoute("/:any"), says("main")]]} />,
      <RouterView key="side" routes={[[new StaticRoute("/b"), <i key="b">side</i>]]} />,
    ]);
    expect(app.text()).toBe("main");
    await app.go("/b");
    expect(app.text()).toBe("mainside");
  });

  test("a page stays mounted for its entry, and is remounted for another with the same component", async () => {
    const Page = counter();
    const view = () => (
      <RouterView
        routes={[
          [new PatternRoute("/a/:id"), Page],
          [new PatternRoute("/b/:id"), Page],
        ]}
      />
    );
    const app = mountAt("/a/1", view());
    await app.go("/a/2?q=1");
    app.show(view());
    expect(app.text()).toBe("1");
    await app.go("/b/2");
    expect(app.text()).toBe("2");
  });

  test("routes may be a signal, and an entry that only moves stays mounted", async () => {
    const entry = [new StaticRoute("/a"), counter()];
    const routes = signal([]);
    const app = mountAt("/a", <RouterView routes={routes} fallback={says("none")} />);
    const seen = [app.text()];
    for (const table of [[entry], [[new StaticRoute("/b"), says("b")], entry]]) {
      routes.value = table;
      await idle();
      seen.push(app.text());
    }
    expect(seen).toEqual(["none", "1", "1"]);
  });

  test("inputs make it match again", () => {
    let isOn = false;
    const routes = [
      [{ match: () => (isOn ? { matched: "", rest: "", params: {} } : null), format: () => "" }, says("on")],
    ];
    const app = mountAt("/", <RouterView routes={routes} inputs={[1]} />);
    isOn = true;
    app.show(<RouterView routes={routes} inputs={[1]} />);
    expect(app.text()).toBe("");
    app.show(<RouterView routes={routes} inputs={[2]} />);
    expect(app.text()).toBe("on");
  });

  test.each([
    ["render", (go) => go()],
    ["layout effect", (go) => useLayoutEffect(go, [])],
    ["effect", (go) => useEffect(go, [])],
  ])("a page may redirect in its first %s", async (_, when) => {
    const Old = () => {
      const router = useRouter();
      when(() => router.replace("/new"));
      return null;
    };
    const app = mountAt(
      "/old",
      <RouterView
        routes={[
          [new StaticRoute("/old"), Old],
          [new StaticRoute("/new"), says("new")],
        ]}
      />,
    );
    await expect.poll(app.text).toBe("new");
    expect(app.router.location.value.path).toBe("/new");
  });

  test("more than 100 nested views are refused", async () => {
    const Nest = () => <RouterView routes={routes} fallback={says("end")} />;
    const routes = [[new StaticRoute("/n", true), Nest]];
    const app = mountAt("/n".repeat(99), <RouterView routes={routes} error={ShowError} />);
    expect(app.text()).toBe("end");
    await app.go("/n".repeat(100));
    expect(app.text()).toBe("Wayside too-many-views");
  });
});

describe("errors in a page", () => {
  let isBroken = true;
  const Flaky = () => {
    if (isBroken) throw new Error("broken");
    return <>mended</>;
  };
  const routes = [
    [new StaticRoute("/flaky"), Flaky],
    [new StaticRoute("/"), says("home")],
  ];

  test("show `error`, which clears on navigation and can retry", async () => {
    isBroken = true;
    const app = mountAt("/flaky", <RouterView routes={routes} error={ShowError} />);
    await idle();
    expect(app.text()).toBe("broken");
    await app.go("/");
    expect(app.text()).toBe("home");
    await app.go("/flaky");
    expect(app.text()).toBe("broken");
    isBroken = false;
    app.find("button").click();
    await idle();
    expect(app.text()).toBe("mended");
  });

  test("go up when a view has no `error`", async () => {
    isBroken = true;
    const Inner = () => <RouterView routes={routes} />;
    const app = mountAt("/", <RouterView routes={[[new StaticRoute("", true), Inner]]} error={ShowError} />);
    await app.go("/flaky");
    expect(app.text()).toBe("broken");
    expect(() => mountAt("/flaky", <Inner />)).toThrow("broken");
  });
});

describe("contexts", () => {
  const Probe = ({ see }) => see(useContext(routerContext), useContext(routedContext)) ?? null;

  test("are undefined outside a provider", () => {
    const see = vi.fn();
    expect(mount([<Probe key={1} see={see} />, <DebugView key={2} />]).innerHTML).toBe(
      "<code>no context</code>",
    );
    expect(see).toHaveBeenCalledWith(undefined, undefined);
  });

  test("providers with no base supply the ready-made routers, at the address as it is now", () => {
    history.replaceState(null, "", "/here?x=1#/there");
    const see = vi.fn();
    mount(
      <HistoryRouter>
        <Probe see={see} />
      </HistoryRouter>,
    );
    mount(
      <HashRouter>
        <Probe see={see} />
      </HashRouter>,
    );
    mount(
      <MemoryRouter url="/app/in" base="/app">
        <Probe see={see} />
      </MemoryRouter>,
    );
    const [first, second, third] = see.mock.calls;
    expect(first[0]).toBe(historyRouter);
    expect(first[1]).toEqual({
      path: "",
      rest: "/here",
      params: expect.any(URLSearchParams),
      rawParams: "x=1",
    });
    expect(second[0]).toBe(hashRouter);
    expect([second[1].rest, third[1].rest]).toEqual(["/there", "/in"]);
  });

  test("views and routeValue follow a context provided by hand, with no router", async () => {
    const rest = signal("/a/b");
    const Value = () => <>{routeValue([[new StaticRoute("/b"), "B"]]) ?? "none"}</>;
    const routes = [[new PatternRoute("/:id", true), () => [useParams().id, <Value key={1} />]]];
    const App = () => (
      <routedContext.Provider value={routedAt(rest.value)}>
        <RouterView routes={routes} />
      </routedContext.Provider>
    );
    const container = mount(<App />);
    expect(container.textContent).toBe("aB");
    rest.value = "/c/d";
    await idle();
    expect(container.textContent).toBe("cnone");
  });

  test("below a fixed context provided by hand, hooks still follow the router", async () => {
    const routes = [[new StaticRoute("/fixed"), () => useLocation().path]];
    const app = mountAt(
      "/a",
      <routedContext.Provider value={routedAt("/fixed")}>
        <RouterView routes={routes} />
      </routedContext.Provider>,
    );
    await app.go("/b");
    expect(app.text()).toBe("/b");
  });

  test("deriveRoutedContext adds what was matched to the path", () => {
    expect(deriveRoutedContext(routedAt("/a/b"), { matched: "/a", rest: "/b" })).toEqual({
      ...routedAt("/b"),
      path: "/top/a",
    });
  });

  test("routeValue keeps falsy values, and useRouteMatch gives the whole match", () => {
    const table = [[new PatternRoute("/:id", true), 0]];
    const Values = () =>
      JSON.stringify([routeValue(table), routeValueInContext(routedAt(""), table), useRouteMatch(table)]);
    expect(JSON.parse(mountAt("/7/x", <Values />).text())).toEqual([
      0,
      null,
      { value: 0, matched: "/7", rest: "/x", params: { id: "7" } },
    ]);
  });

  test.each([
    ["RouterView", () => <RouterView routes={[]} />],
    ["Link", () => <Link href="/" />],
    ["routeValue", () => routeValue([])],
    ["useRouter", () => void useRouter()],
    ["useNavigate", () => void useNavigate()],
    ["useLocation", () => void useLocation()],
  ])("%s outside a provider says so, and how to fix it", (name, Lost) => {
    expect(() => mount(<Lost />)).toThrow(new RegExp(`no-provider: ${name}[^]*<HistoryRouter>`));
  });
});

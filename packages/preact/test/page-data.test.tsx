import { signal } from "@preact/signals";
import {
  HistoryRouter,
  historyRouter,
  PatternRoute,
  page,
  preload,
  RouterView,
  revalidate,
  StaticRoute,
  useMatches,
  usePageData,
} from "@wayside/preact";
import { hydrateRoute, renderRoute } from "@wayside/preact/server";
import { memo } from "preact/compat";
import { useState } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { controlled, createContainer, idle, mountAt, ShowData, ShowError, says } from "./support.tsx";

const issue = new PatternRoute("/issues/:id", true);
const tab = new StaticRoute("/tab");
const view = (...routes) => (
  <RouterView
    routes={[[new StaticRoute("/"), says("home")], ...routes]}
    error={ShowError}
    denied={says("denied")}
  />
);

function nested(isDeclared: boolean, parent, child) {
  const children = [page(tab, { component: ShowData, ...child })];
  const Layout = () => <RouterView routes={isDeclared ? undefined : children} />;
  return view(page(issue, { component: Layout, children: isDeclared ? children : undefined, ...parent }));
}

describe("usePageData", () => {
  test("follows the page's data from inside a memoised child, and loads nothing", async () => {
    let version = 0;
    const load = async ({ params }) => `${params.id}v${++version}`;
    const app = mountAt(
      "/issues/1/tab",
      nested(true, { load }, { component: memo(() => usePageData(load)) }),
    );
    await idle();
    const seen = [app.text()];
    await revalidate(app.router);
    seen.push(app.text());
    await app.go("/issues/2/tab");
    expect([...seen, app.text()]).toEqual(["1v1", "1v2", "2v3"]);
  });

  test("with no such page is a clear error", async () => {
    const loadOther = () => 1;
    const app = mountAt("/issues/1/tab", nested(true, {}, { component: () => usePageData(loadOther) }));
    await idle();
    expect(app.text()).toBe("Wayside no-page: loadOther");
  });
});

describe.each([true, false])("dataOf, with children declared: %j", (isDeclared) => {
  test("gives the parent's data, and the child loads again when that does", async () => {
    const load = vi.fn(async ({ searchParams }) => `${searchParams.get("v")}:${load.mock.calls.length}`);
    const app = mountAt(
      "/issues/1/tab?v=a",
      nested(isDeclared, { load }, { load: ({ dataOf }) => dataOf(load) }),
    );
    const seen = [];
    for (const step of [
      () => {},
      () => app.go("?v=a&other"),
      () => app.go("?v=b"),
      () => revalidate(app.router, { only: [load] }),
    ]) {
      await step();
      await idle();
      seen.push(app.text());
    }
    expect(seen).toEqual(["a:1", "a:1", "b:2", "b:3"]);
  });

  test("loads again in hydration if the parent does", async () => {
    const load = ({ location }) => `at ${location.hash}`;
    const view = nested(isDeclared, { load }, { load: ({ dataOf }) => dataOf(load) });
    const app = <HistoryRouter>{view}</HistoryRouter>;
    const { html, script } = await renderRoute(app, { url: "/issues/1/tab" });
    history.replaceState(null, "", "/issues/1/tab#end");
    const container = Object.assign(createContainer(), { innerHTML: html + script });
    await hydrateRoute(app, container);
    expect(container.textContent).toBe("at #end");
  });

  test("still follows the parent after hydrating", async () => {
    const load = vi.fn(async () => load.mock.calls.length);
    const child = vi.fn(({ dataOf }) => dataOf(load));
    const app = <HistoryRouter>{nested(isDeclared, { load }, { load: child })}</HistoryRouter>;
    const { html, script } = await renderRoute(app, { url: "/issues/1/tab" });
    history.replaceState(null, "", "/issues/1/tab");
    const container = Object.assign(createContainer(), { innerHTML: html + script });
    await hydrateRoute(app, container);
    expect([container.textContent, child.mock.calls.length]).toEqual(["1", 1]);
    await revalidate(historyRouter, { only: [load] });
    expect(container.textContent).toBe("2");
  });

  test.each(["load", "guard"])("in a %s that has no such page is a clear error", async (kind) => {
    const load = () => "data";
    const app = mountAt(
      "/issues/1/tab",
      nested(isDeclared, { load }, { [kind]: ({ dataOf }) => dataOf(kind === "guard" ? load : () => {}) }),
    );
    await idle();
    expect(app.text()).toContain("Wayside no-page");
  });
});

test("dataOf leaves declared levels loading in parallel until one waits for another", async () => {
  const [load, own] = [controlled(), controlled()];
  const app = mountAt(
    "/issues/1/tab",
    nested(true, { load }, { load: ({ dataOf }) => Promise.all([dataOf(load), own()]) }),
  );
  expect([load.calls.length, own.calls.length]).toEqual([1, 1]);
  await load.calls[0].reject(new Error("down"));
  expect(app.text()).toBe("down");
});

describe("useMatches", () => {
  const Trail = () => JSON.stringify(useMatches());
  const wanted = [
    { path: "/issues/7", params: { id: "7" }, data: "issue", meta: { crumb: "Issue" } },
    { path: "/issues/7/tab", params: { id: "7" }, data: null },
  ];
  const app = (load) => [
    <p key="p">
      <Trail />
    </p>,
    nested(false, { load, meta: { crumb: "Issue" } }, { load: async () => null }),
  ];

  test("above the views gives the pages on screen, and never one that is still loading", async () => {
    const load = controlled();
    const { find, go } = mountAt("/", app(load));
    await go("/issues/7/tab");
    expect(JSON.parse(find("p").textContent)).toEqual([{ path: "/", params: {} }]);
    await load.calls[0].resolve("issue");
    expect(JSON.parse(find("p").textContent)).toEqual(wanted);
    await go("/nowhere");
    expect(find("p").textContent).toBe("[]");
  });

  test("works on a server", async () => {
    const { html } = await renderRoute(<HistoryRouter>{app(async () => "issue")}</HistoryRouter>, {
      url: "/issues/7/tab",
    });
    expect(JSON.parse(Object.assign(createContainer(), { innerHTML: html }).firstChild.textContent)).toEqual(
      wanted,
    );
  });

  test("comes to rest in the component that writes the table", async () => {
    const App = () => [
      useMatches().map(({ meta }) => meta.crumb),
      <RouterView key="v" routes={[page(tab, { meta: { crumb: <b>tab</b> } })]} />,
    ];
    const app = mountAt("/tab", <App />);
    await idle();
    expect(app.text()).toBe("tab");
  });
});

describe("revalidate", () => {
  const Typed = ({ data }) => `${data} ${useState(() => ++Typed.mounts)[0]}`;

  async function open(options = {}) {
    Typed.mounts = 0;
    const load = controlled();
    const app = mountAt("/tab", view(page(tab, { load, component: Typed, ...options })));
    await load.calls[0].resolve("old");
    return { ...app, calls: load.calls };
  }

  test("`only` runs those loaders, and every guard", async () => {
    const [guard, parent, child] = [vi.fn(() => true), vi.fn(), vi.fn()];
    const app = mountAt("/issues/1/tab", nested(true, { guard, load: parent }, { load: child }));
    await revalidate(app.router, { only: [child] });
    expect([guard, parent, child].map(({ mock }) => mock.calls.length)).toEqual([2, 1, 2]);
  });

  test("in the background sets no `pending`, and a failure keeps the page and its state and rejects", async () => {
    const app = await open();
    const failing = expect(revalidate(app.router, { background: true })).rejects.toThrow("down");
    expect(app.router.pending.value).toBe(false);
    await app.calls[1].reject(new Error("down"));
    await failing;
    await app.go("?q=1");
    expect([app.text(), app.calls.length]).toEqual(["old 1", 2]);

    const second = revalidate(app.router, { background: true });
    await app.calls[2].resolve("new");
    await second;
    expect(app.text()).toBe("new 1");
  });

  test("that a second overtakes ends as the second does", async () => {
    const app = await open();
    const both = Promise.allSettled([1, 2].map(() => revalidate(app.router, { background: true })));
    await app.calls[1].resolve("overtaken");
    await app.calls[2].reject("down");
    expect([app.text(), app.calls[1].args.signal.aborted, await both]).toMatchObject([
      "old 1",
      true,
      [{ reason: "down" }, { reason: "down" }],
    ]);
  });

  test("that a navigation overtakes resolves", async () => {
    const app = await open();
    const done = revalidate(app.router, { background: true });
    await app.go("/");
    await app.calls[1].reject(new Error("aborted"));
    await done;
    expect(app.text()).toBe("home");
  });

  test("in the background still takes away a page whose guard refuses or throws", async () => {
    const guard = vi.fn(() => true);
    const app = await open({ guard });
    guard.mockReturnValue(false);
    await revalidate(app.router, { background: true });
    expect(app.text()).toBe("denied");
    guard.mockImplementation(() => JSON.parse(""));
    await expect(revalidate(app.router, { background: true })).rejects.toThrow(SyntaxError);
  });
});

describe("keep", () => {
  async function leave(options = {}) {
    const load = controlled();
    const app = mountAt("/tab", view(page(tab, { load, component: ShowData, keep: 1000, ...options })));
    await idle();
    await load.calls[0].resolve("old");
    await app.go("/");
    const move = async (delta = -1) => {
      app.router.go(delta);
      await idle();
      return app.text();
    };
    return { ...app, calls: load.calls, move };
  }

  test("Back shows the data at once, however often, and loads it again in the background", async () => {
    const app = await leave();
    expect([await app.move(), app.router.pending.value]).toEqual(["old", false]);
    await app.move(1);
    await app.calls[1].reject(new Error("aborted"));
    expect([app.calls[1].args.signal.aborted, await app.move()]).toEqual([true, "old"]);
    await app.calls[2].resolve("new");
    await app.move(1);
    expect(await app.move()).toBe("new");
    await app.calls[3].reject(new Error("offline"));
    expect(app.text()).toBe("new");
  });

  test("a link waits for new data", async () => {
    const app = await leave();
    await app.go("/tab");
    expect(app.text()).toBe("home");
  });

  test("the guard is asked first", async () => {
    const wait = controlled();
    const guard = vi.fn(wait).mockReturnValueOnce(true as never);
    const app = await leave({ guard });
    expect(await app.move()).toBe("home");
    await wait.calls[0].resolve(false);
    expect([app.text(), app.calls.length]).toEqual(["denied", 1]);
  });

  test.each([
    ["its time is up", () => vi.setSystemTime(Date.now() + 1000)],
    ["revalidate", (router) => revalidate(router)],
    ["revalidate in the background", (router) => revalidate(router, { background: true })],
  ])("nothing is left after %s", async (_, drop) => {
    const app = await leave();
    await drop(app.router);
    expect(await app.move()).toBe("home");
  });

  test("nothing is kept of a page that a sign-out took away", async () => {
    const isIn = signal(true);
    const app = await leave({ guard: () => isIn.value });
    await app.move();
    await app.calls[1].resolve("new");
    isIn.value = false;
    await idle();
    await app.move(1);
    isIn.value = true;
    expect(await app.move()).toBe("home");
  });

  test("the latest 50 are kept", async () => {
    const load = vi.fn(({ params }) => params.id);
    const app = mountAt(
      "/0",
      view(page(new PatternRoute("/:id"), { load, component: ShowData, keep: Infinity })),
    );
    for (let id = 1; id <= 52; id++) await app.go(`/${id}`);
    load.mockImplementation(controlled());
    const seen = [];
    for (const delta of [-50, -1]) {
      app.router.go(delta);
      await idle();
      seen.push(app.text());
    }
    expect(seen).toEqual(["2", "2"]);
  });
});

describe("pendingAfter", () => {
  async function pass(time: number) {
    vi.advanceTimersByTime(time);
    await idle();
  }

  test("replaces the outgoing page once it has passed, but not for typing or a revalidation", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const wait = controlled();
    const load = ({ searchParams }) => wait(searchParams.get("q"));
    const routes = [
      [new StaticRoute("/"), says("home")],
      page(tab, { load, component: ShowData, pendingAfter: 500 }),
    ];
    const app = mountAt("/", <RouterView routes={routes} pending={says("pending")} />);
    await app.go("/tab");
    await pass(499);
    expect(app.text()).toBe("home");
    await pass(1);
    expect(app.text()).toBe("pending");
    await wait.calls[0].resolve("page");

    for (const reload of [() => app.router.replace("?q=1"), () => void revalidate(app.router)]) {
      reload();
      await idle();
      await pass(500);
      expect(app.text()).toBe("page");
    }
  });

  test("of a declared child shows the `pending` of its own view, inside its parent", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const load = controlled();
    const children = [page(tab, { load, component: ShowData, pendingAfter: 500 })];
    const Layout = () => ["layout/", <RouterView key="v" pending={says("pending")} />];
    const app = mountAt("/", view(page(issue, { component: Layout, children })));
    await app.go("/issues/1/tab");
    await pass(500);
    expect([app.text(), app.router.pending.value]).toEqual(["layout/pending", true]);
    await load.calls[0].resolve("tab");
    expect([app.text(), load.calls.length]).toEqual(["layout/tab", 1]);
  });
});

describe("while a layout loads in the background", () => {
  async function open() {
    const load = controlled();
    const children = ["a", "b"].map((name) => [new StaticRoute(`/${name}`), says(name)]);
    const component = ({ data }) => [data, <RouterView key="view" />];
    const app = mountAt("/issues/1/a", view(page(issue, { load, children, component })));
    await load.calls[0].resolve("old ");
    const ended = vi.fn();
    revalidate(app.router, { background: true }).then(ended, ended);
    await idle();
    await app.go("/issues/1/b");
    return { ...app, load, ended };
  }

  test("a link goes ahead with the old data, and the revalidation ends with the new", async () => {
    const { text, router, load, ended } = await open();
    expect([text(), router.pending.value, ended.mock.calls]).toEqual(["old b", false, []]);
    await load.calls[1].resolve("new ");
    expect([text(), ended.mock.calls]).toEqual(["new b", [[undefined]]]);
  });

  test("the revalidation still hears of a failure", async () => {
    const { text, load, ended } = await open();
    await load.calls[1].reject("offline");
    expect([text(), ended.mock.calls]).toEqual(["old b", [["offline"]]]);
  });

  test("the revalidation ends when the layout is left, though its loader never does", async () => {
    const { go, ended } = await open();
    await go("/");
    expect(ended.mock.calls).toEqual([[undefined]]);
  });
});

test("a revalidation in the background is not rejected for a page that had failed before", async () => {
  const load = async () => "issue";
  const children = [page(tab, { load: () => Promise.reject(new Error("old")), component: ShowData })];
  const component = () => <RouterView error={ShowError} />;
  const app = mountAt("/issues/1/tab", view(page(issue, { load, children, component })));
  await idle();
  await revalidate(app.router, { only: [load], background: true });
  expect(app.text()).toBe("old");
});

test("Back shows kept data while a preload of that page is under way, and then takes its result", async () => {
  const load = controlled();
  const app = mountAt("/issues/1", view(page(issue, { load, keep: 60_000, component: ShowData })));
  await load.calls[0].resolve("kept");
  await app.go("/");
  void preload(app.router, "/issues/1");
  app.router.back();
  await idle();
  expect(app.text()).toBe("kept");
  await load.calls[1].resolve("new");
  expect([app.text(), load.calls.length]).toEqual(["new", 2]);
});

test("declared levels that came within a child's pendingAfter are revalidated together", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const [load, loadTab] = [controlled(), controlled()];
  const component = ({ data }) => [data, <RouterView key="view" />];
  const app = mountAt(
    "/issues/1/tab",
    nested(true, { load, component }, { load: loadTab, pendingAfter: 500 }),
  );
  for (const { calls } of [load, loadTab]) await calls[0].resolve("1");
  vi.advanceTimersByTime(500);
  void revalidate(app.router);
  await idle();
  await load.calls[1].resolve("2");
  expect(app.text()).toBe("11");
  await loadTab.calls[1].resolve("2");
  expect(app.text()).toBe("22");
});

test("useMatches gives new data and meta that differ only in what their functions close over", async () => {
  let count = 0;
  const closure = (text) => () => text;
  const load = () => ({ label: closure(++count) });
  const component = says("");
  const tableFor = (word) => [page(tab, { load, meta: { crumb: closure(word) }, component })];
  const table = signal(tableFor("Home"));
  const Crumbs = () => useMatches().map(({ meta, data }) => meta.crumb() + data.label());
  const app = mountAt("/tab", [<Crumbs key="crumbs" />, <RouterView key="view" routes={table} />]);
  await revalidate(app.router);
  await idle();
  expect(app.text()).toBe("Home2");
  table.value = tableFor("Start");
  await idle();
  expect(app.text()).toBe("Start2");
});

test("old data is not shown for another query, though its loader has yet to read that again", async () => {
  const token = controlled();
  const load = ({ searchParams }) => token().then(() => searchParams.get("page"));
  const app = mountAt("/tab?page=1", view(page(tab, { load, component: ShowData })));
  await token.calls[0].resolve();
  void revalidate(app.router, { background: true });
  await idle();
  await app.go("?page=2");
  expect(app.router.pending.value).toBe(true);
  await token.calls[2].resolve();
  expect(app.text()).toBe("2");
});

import {
  lazy,
  notFound,
  PatternRoute,
  page,
  RegExpRoute,
  RouterView,
  redirect,
  revalidate,
  routedContext,
  StaticRoute,
  useLocation,
  useParams,
  useRouter,
} from "@wayside/preact";
import { useContext, useState } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { controlled, idle, mountAt, ShowData, ShowError, says } from "./support.tsx";

const home = [new StaticRoute("/"), says("home")];
const view = (...routes) => (
  <RouterView
    routes={[home, ...routes]}
    pending={says("pending")}
    fallback={says("missing")}
    error={ShowError}
  />
);
const Layout = ({ data }) => (
  <>
    {data}/<RouterView pending={says("inner pending")} error={ShowError} />
  </>
);

describe("waiting", () => {
  test("the address changes at once, and the outgoing page never sees it", async () => {
    const load = controlled();
    const seen: string[] = [];
    let rerender = (_: object) => {};
    const Doc = ({ params, data }) => {
      rerender = useState({})[1];
      seen.push(
        [params.id, useParams().id, useLocation().url, useContext(routedContext).rawParams, data].join(),
      );
      return data;
    };
    const app = mountAt("/doc/1?v=1", view(page(new PatternRoute("/doc/:id"), { load, component: Doc })));
    expect([app.text(), app.router.pending.value]).toEqual(["pending", true]);
    await load.calls[0].resolve("one");

    await app.go("/doc/2?v=2");
    rerender({});
    await idle();
    expect([app.text(), app.router.location.value.path, app.router.pending.value]).toEqual([
      "one",
      "/doc/2",
      true,
    ]);
    await load.calls[1].resolve("two");
    expect(seen).toEqual(["1,1,/doc/1?v=1,v=1,one", "1,1,/doc/1?v=1,v=1,one", "2,2,/doc/2?v=2,v=2,two"]);
    expect(app.router.pending.value).toBe(false);
  });

  test("from A to slow B and back, A stays as it was and B is dropped", async () => {
    const load = controlled();
    const app = mountAt("/a", view(page(new PatternRoute("/:id"), { load, component: ShowData })));
    await load.calls[0].resolve("A");
    await app.go("/b");
    app.router.push("/a");
    await app.router.settled();
    expect(load.calls.map(({ args }) => args.signal.aborted)).toEqual([false, true]);
    await load.calls[1].resolve("B");
    expect(app.text()).toBe("A");
  });

  test.each([new Error("late"), redirect("/late")])(
    "an overtaken load's error or redirect is dropped",
    async (late) => {
      const load = controlled();
      const app = mountAt("/", view(page(new PatternRoute("/:id"), { load, component: ShowData })));
      await app.go("/a");
      await app.go("/b");
      await load.calls[0].reject(late);
      expect([app.text(), app.router.location.value.path]).toEqual(["home", "/b"]);
    },
  );

  test("a nested load is aborted and dropped while the view above waits for another page", async () => {
    const [inner, outer] = [controlled(), controlled()];
    const tabs = [page(new PatternRoute("/:tab"), { load: inner, component: ShowData })];
    const app = mountAt(
      "/p/a",
      view(
        [new StaticRoute("/p", true), <RouterView key="p" routes={tabs} />],
        page(new StaticRoute("/q"), { load: outer }),
      ),
    );
    await inner.calls[0].resolve("a");
    await app.go("/p/b");
    await app.go("/q");
    expect(inner.calls[1].args.signal.aborted).toBe(true);
    await inner.calls[1].resolve("b");
    expect([app.text(), app.router.pending.value]).toEqual(["a", true]);
  });

  test("declared levels load together and swap once", async () => {
    const [load, code] = [controlled(), controlled()];
    const leaf = [[new StaticRoute("/c"), lazy(code)]];
    const middle = [page(new StaticRoute("/b", true), { load, component: Layout, children: leaf })];
    const app = mountAt(
      "/",
      view(page(new StaticRoute("/a", true), { load, component: Layout, children: middle })),
    );
    await app.go("/a/b/c");
    expect([load.calls.length, code.calls.length]).toEqual([2, 1]);
    await load.calls[0].resolve("A");
    await load.calls[1].resolve("B");
    expect(app.text()).toBe("home");
    await code.calls[0].resolve({ default: says("C") });
    expect([app.text(), load.calls.length]).toEqual(["A/B/C", 2]);
  });

  test("settled waits for undeclared levels too, and pending does not flicker between them", async () => {
    const inner = [page(new StaticRoute("/b"), { load: async () => "B", component: ShowData })];
    const app = mountAt(
      "/",
      view([new StaticRoute("/a", true), lazy(async () => () => <RouterView routes={inner} />)]),
    );
    const states: boolean[] = [];
    app.router.pending.subscribe((state) => states.push(state));
    app.router.push("/a/b");
    await app.router.settled();
    expect([app.text(), states]).toEqual(["B", [false, true, false]]);
  });

  test("a page with no component is a view of its children, with the outer view's fallback", async () => {
    const app = mountAt(
      "/group/a",
      view(page(new StaticRoute("/group", true), { children: [[new StaticRoute("/a"), says("a")]] })),
    );
    expect(app.text()).toBe("a");
    await app.go("/group/b");
    expect(app.text()).toBe("missing");
  });

  test("a page written inline loads once and stays mounted, beside a reader of `pending`", async () => {
    let [loads, mounts] = [0, 0];
    const Doc = ({ data }) => `${data} ${useState(() => ++mounts)[0]}`;
    const App = () => {
      const inner = [page(new StaticRoute("/b"), { load: async () => ++loads, component: Doc })];
      const entry = page(new StaticRoute("/a", true), {
        guard: async () => true,
        load: async () => "A",
        lazy: async () => Layout,
        children: inner,
      });
      return (
        <>
          {useRouter().pending.value && "…"}
          <RouterView routes={[entry]} />
        </>
      );
    };
    const app = mountAt("/a/b", <App />);
    await idle();
    app.show(<App />);
    await idle();
    await app.go("?q=1");
    expect(app.text()).toBe("A/1 1");
    expect(takeLogged()).toEqual([expect.stringContaining("recreated-loader: /a")]);
  });
});

describe("loaders", () => {
  test("get their ancestors' params and the provider's context", () => {
    const inner = [
      page(new PatternRoute("/:id"), {
        load: ({ params, context }) => JSON.stringify([params, context]),
        component: ShowData,
      }),
    ];
    const app = mountAt(
      "/red/7",
      view([new PatternRoute("/:team", true), <RouterView key="team" routes={inner} />]),
      { context: "ctx" },
    );
    expect(JSON.parse(app.text())).toEqual([{ team: "red", id: "7" }, "ctx"]);
  });

  test("on a StaticRoute get their ancestors' params too", () => {
    const team = new PatternRoute("/:team", true);
    const load = ({ params, paramsOf }) => params.team + paramsOf(team).team;
    const children = [page(new StaticRoute("/members"), { load, component: ShowData })];
    expect(mountAt("/red/members", view(page(team, { children }))).text()).toBe("redred");
  });

  test.each([
    ["nothing", () => {}, [1, 1, 1, 2]],
    ["one key", ({ searchParams }) => searchParams.get("q"), [1, 2, 2, 3]],
    ["the whole query", ({ searchParams }) => `${searchParams}`, [2, 3, 3, 4]],
    ["the location", ({ location }) => location.url, [2, 3, 4, 5]],
  ])("that read %s run again only when that, or their params, change", async (_, read, counts) => {
    const load = vi.fn(read);
    const app = mountAt("/1", view(page(new PatternRoute("/:id", true), { load })));
    const seen = [];
    for (const url of ["?other=1", "?other=1&q=a", "/1/child?other=1&q=a", "/2?other=1&q=a"]) {
      await app.go(url);
      seen.push(load.mock.calls.length);
    }
    expect(seen).toEqual(counts);
  });

  test("follow the params of other routes, and not how much of the path those take", async () => {
    const load = vi.fn(({ params }) => params[0]);
    const Book = vi.fn(ShowData);
    const route = new RegExpRoute(/^\/book(?=\/(\d))/);
    const app = mountAt("/book/1", view(page(route, { load, component: Book })));
    await app.go("/book/2");
    expect(app.text()).toBe("2");

    const other = mountAt(
      "/b/1",
      view(page(new RegExpRoute(/^\/b\/(\d)(?:\/|$)/), { load, component: Book })),
    );
    await other.go("/b/1/notes");
    expect([load.mock.calls.length, Book.mock.calls.length]).toEqual([3, 3]);
  });

  test("a key that is read late still counts", async () => {
    const wait = controlled();
    const load = ({ searchParams }) => wait().then(() => searchParams.get("q"));
    const app = mountAt("/a?q=old", view(page(new StaticRoute("/a"), { load, component: ShowData })));
    await app.go("?q=new");
    await wait.calls[0].resolve();
    expect(app.text()).toBe("pending");
    await wait.calls[1].resolve();
    expect(app.text()).toBe("new");
  });

  test("revalidate runs them all again while the page stays, and leaving forgets the data", async () => {
    let version = 0;
    const load = async () => ++version;
    const children = [page(new StaticRoute("/b"), { load, component: ShowData })];
    const app = mountAt(
      "/a/b",
      view(page(new StaticRoute("/a", true), { load, component: Layout, children })),
    );
    await idle();
    const done = revalidate(app.router);
    expect([app.text(), app.router.pending.value]).toEqual(["1/2", true]);
    await done;
    expect(app.text()).toBe("3/4");
    await app.go("/");
    await app.go("/a/b");
    expect(app.text()).toBe("5/6");
  });

  test("pages side by side on one route keep their own data", () => {
    const panel = (name: string) => (
      <RouterView
        key={name}
        routes={[page(new StaticRoute("/"), { load: () => name, component: ShowData })]}
      />
    );
    expect(mountAt("/", ["left", "right"].map(panel)).text()).toBe("leftright");
  });

  test("may throw notFound or redirect, which replaces", async () => {
    const load = controlled();
    const app = mountAt(
      "/first",
      view(page(new StaticRoute("/a"), { load, component: ShowData }), page(new StaticRoute("/b"), { load })),
    );
    await app.go("/a");
    await load.calls[0].reject(notFound());
    expect(app.text()).toBe("missing");
    await app.go("/b");
    await load.calls[1].reject(redirect("/"));
    expect(app.text()).toBe("home");
    app.router.back();
    expect(app.router.location.value.path).toBe("/a");
  });

  test("are aborted when their view unmounts, and pending ends", async () => {
    const load = controlled();
    const app = mountAt("/a", view(page(new StaticRoute("/a"), { load })));
    app.show(null);
    await app.router.settled();
    expect(load.calls[0].args.signal.aborted).toBe(true);
  });
});

describe.each([
  ["a loader", (work) => page(new StaticRoute("/b"), { load: work, component: says("page") })],
  ["a chunk", (work) => [new StaticRoute("/b"), lazy(work)]],
])("when %s fails", (_, entryFor) => {
  test("in a declared child, its own view shows the error, and retry gets the page", async () => {
    const work = controlled();
    const parentLoad = vi.fn(() => "A");
    const app = mountAt(
      "/a/b",
      view(
        page(new StaticRoute("/a", true), {
          load: parentLoad,
          component: Layout,
          children: [entryFor(work)],
        }),
      ),
    );
    await work.calls[0].reject(new Error("offline"));
    expect([app.text(), work.calls.length]).toEqual(["A/offline", 1]);
    app.find("button").click();
    await idle();
    expect(app.text()).toBe("A/inner pending");
    await work.calls[1].resolve(says("page"));
    expect([app.text(), parentLoad.mock.calls.length]).toEqual(["A/page", 1]);
  });

  test("going there again tries again", async () => {
    const work = controlled();
    const app = mountAt("/b", view(entryFor(work)));
    await work.calls[0].reject(new Error("offline"));
    await app.go("/b");
    await work.calls[1].resolve(says("page"));
    expect(app.text()).toBe("page");
  });
});

test("notFound thrown by a component is a clear error", async () => {
  const Page = () => {
    throw notFound();
  };
  const app = mountAt("/a", view([new StaticRoute("/a"), Page]));
  await idle();
  expect(app.text()).toBe("Wayside interruption: 404");
});

test("a module with no component is a clear error", async () => {
  const app = mountAt("/a", view([new StaticRoute("/a"), lazy(async () => ({ named: 1 }))]));
  await idle();
  expect(app.text()).toBe("Wayside no-component");
});

describe("discover", () => {
  const discovering = (discover) => (
    <RouterView routes={[home]} discover={discover} fallback={says("missing")} error={ShowError} />
  );

  test("is asked once for each unmatched path, and its entries join the table", async () => {
    const discover = controlled<string>();
    const app = mountAt("/", discovering(discover));
    await app.go("/shop/1");
    expect([app.text(), app.router.pending.value]).toEqual(["home", true]);
    await discover.calls[0].resolve([[new PatternRoute("/shop/:id"), ({ params }) => params.id]]);
    expect(app.text()).toBe("1");
    await app.go("/nothing");
    await discover.calls[1].resolve(undefined);
    await app.go("/shop/2");
    await app.go("/nothing?again");
    expect([app.text(), discover.calls.map(({ args }) => args)]).toEqual([
      "missing",
      ["/shop/1", "/nothing"],
    ]);
  });

  test("a failure shows the error and can be retried", async () => {
    const discover = controlled<string>();
    const app = mountAt("/shop", discovering(discover));
    await discover.calls[0].reject(new Error("offline"));
    app.find("button").click();
    await discover.calls[1].resolve([[new StaticRoute("/shop"), says("shop")]]);
    expect(app.text()).toBe("shop");
  });

  test("is not asked about an address outside the base", () => {
    const discover = vi.fn();
    expect(mountAt("/elsewhere", discovering(discover), { base: "/app" }).text()).toBe("missing");
    expect(discover).not.toHaveBeenCalled();
  });
});

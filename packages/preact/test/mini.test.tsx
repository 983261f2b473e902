import * as main from "@wayside/preact";
import * as mini from "@wayside/preact/mini";
import { renderRoute } from "@wayside/preact/server";
import { useLayoutEffect, useState } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { controlled, idle, mount, ShowData, ShowError, says } from "./support.tsx";

const { PatternRoute, StaticRoute } = mini;

/** Mounts `app` in the memory router of `library`. */
function open(url: string, app, { MemoryRouter, useRouter } = mini, context = undefined) {
  let router: mini.Router;
  function Find() {
    router = useRouter();
    return null;
  }
  const container = mount(
    <MemoryRouter url={url} context={context}>
      <Find />
      {app}
    </MemoryRouter>,
  );
  return {
    router,
    container,
    text: () => container.textContent,
    async go(to: string) {
      router.push(to);
      await idle();
    },
  };
}

test("it exports a subset of the main entry", () => {
  expect(Object.keys(mini).filter((name) => !(name in main))).toEqual([]);
});

test("its router has no signals and no block", () => {
  const { router } = open("/a?b", null);
  expect(["block" in router, "value" in router.location, router.location.peek().url]).toEqual([
    false,
    false,
    "/a?b",
  ]);
});

test("a page in its table is a clear error, and nothing of it runs", async () => {
  const [guard, Secret] = [vi.fn(() => true), vi.fn(says("secret"))];
  const routes = [
    [new StaticRoute("/"), says("home")],
    main.page(new StaticRoute("/admin"), { guard, component: Secret }),
  ];
  const view = <mini.RouterView routes={routes} />;
  expect(() => open("/admin", view)).toThrow("needs-main: /admin");
  const { status, html, error } = await renderRoute(<mini.HistoryRouter>{view}</mini.HistoryRouter>, {
    url: "/admin",
  });
  expect([status, html, error.code]).toEqual([500, "", "needs-main"]);
  expect([guard.mock.calls, Secret.mock.calls]).toEqual([[], []]);
});

test("a link to such a page shows the view's error, and the app goes on", async () => {
  const routes = [
    [new StaticRoute("/"), says("home")],
    main.page(new StaticRoute("/admin"), { component: says("secret") }),
  ];
  const app = open("/", <mini.RouterView routes={routes} error={ShowError} />);
  await app.go("/admin");
  expect(app.text()).toBe("Wayside needs-main: /admin");
  await app.go("/");
  expect(app.text()).toBe("home");
});

describe.each([
  ["/mini", mini],
  ["the main entry", main],
])("in %s", (_, library) => {
  const { lazy, RouterView, usePending } = library;
  const Bar = () => (usePending() ? "[loading]" : null);

  test("the outgoing page stays while a lazy one loads, and usePending says so", async () => {
    const importer = controlled();
    const routes = [
      [new StaticRoute("/"), says("home")],
      [new StaticRoute("/b"), lazy(importer)],
    ];
    const app = open(
      "/",
      [<Bar key="bar" />, <RouterView key="view" routes={routes} pending={says("pending")} />],
      library,
    );
    await app.go("/b");
    expect(app.text()).toBe("[loading]home");
    await importer.calls[0].resolve(says("b"));
    expect(app.text()).toBe("b");
  });

  test("a failed import shows the view's error, and retry imports again", async () => {
    const importer = controlled();
    const routes = [[new StaticRoute("/"), lazy(importer)]];
    const app = open(
      "/",
      <RouterView routes={routes} pending={says("pending")} error={ShowError} />,
      library,
    );
    expect(app.text()).toBe("pending");
    await importer.calls[0].reject(new Error("offline"));
    expect(app.text()).toBe("offline");
    app.container.querySelector("button").click();
    await idle();
    await importer.calls[1].resolve(says("page"));
    expect(app.text()).toBe("page");
  });

  test("preload fetches the code once, never rejects, and leaves nothing to wait for", async () => {
    const importer = controlled();
    const Page = lazy(importer);
    const failing = Page.preload();
    await importer.calls[0].reject(new Error("offline"));
    await failing;
    const loading = [Page.preload(), Page.preload()];
    await idle();
    await importer.calls[1].resolve(says("page"));
    await Promise.all(loading);
    const app = open("/", <RouterView routes={[[new StaticRoute("/"), Page]]} />, library);
    expect([app.text(), importer.calls.length]).toEqual(["page", 2]);
  });

  test("a lazy can be kept in state, though useState calls a function", async () => {
    const [First, Second] = ["first", "second"].map((text) => lazy(async () => says(text)));
    let choose: (page: unknown) => void;
    function App() {
      const [Page, setPage] = useState(First);
      choose = setPage;
      return <RouterView routes={[[new StaticRoute("/"), Page]]} />;
    }
    const app = open("/", <App />, library);
    await idle();
    expect(app.text()).toBe("first");
    choose(Second);
    await idle();
    expect(app.text()).toBe("second");
  });

  test("the provider waits for a component above the views that throws a promise", async () => {
    const wait = controlled();
    let words: string | undefined;
    const arrival = wait().then(() => {
      words = "words ";
    });
    function Translated() {
      if (!words) throw arrival;
      return [words, <RouterView key="view" routes={[[new StaticRoute("/"), Home]]} />];
    }
    const Home = says("home");
    const app = open("/", <Translated />, library);
    await idle();
    expect([app.text(), app.router.pending.peek()]).toEqual(["", true]);
    await wait.calls[0].resolve();
    expect([app.text(), app.router.pending.peek()]).toEqual(["words home", false]);
  });

  test("a lazy that is written in the component that shows pending comes to rest", async () => {
    const importer = vi.fn(async () => Page);
    const Page = says("page");
    function App() {
      if (importer.mock.calls.length > 20) return "endless";
      return [
        usePending() && "…",
        <RouterView key="view" routes={[[new StaticRoute("/"), lazy(() => importer())]]} />,
      ];
    }
    const app = open("/", <App />, library);
    await idle();
    expect(app.text()).toBe("page");
  });
});

describe("growing in place", () => {
  test("a section has guards, loaders and blockers, and nothing above it is mounted again", async () => {
    const mounted = vi.fn();
    function Shell({ children }) {
      useLayoutEffect(mounted, []);
      return children;
    }
    function Edit({ data }) {
      const [isDirty] = useState(true);
      const { blocked, proceed } = main.useBlocker(isDirty);
      const { url } = main.useRouter().location.value;
      return blocked ? (
        <button type="button" onClick={proceed}>
          leave
        </button>
      ) : (
        `${data} ${url}`
      );
    }
    const section = [
      main.page(new PatternRoute("/secret"), { guard: () => false, component: ShowData }),
      main.page(new PatternRoute("/:id"), {
        guard: ({ context }) => context.isAdmin,
        load: async ({ params }) => `${params.team}/${params.id}`,
        component: Edit,
      }),
    ];
    const routes = [
      [new StaticRoute("/"), says("home")],
      [
        new PatternRoute("/admin/:team", true),
        mini.lazy(async () => () => <main.RouterView routes={section} denied={says("denied")} />),
      ],
    ];
    const app = open(
      "/",
      <Shell>
        <mini.RouterView routes={routes} />
      </Shell>,
      mini,
      { isAdmin: true },
    );
    await app.go("/admin/a/secret");
    expect(app.text()).toBe("denied");
    await app.go("/admin/a/7");
    expect(app.text()).toBe("a/7 /admin/a/7");

    app.router.back();
    await idle();
    expect(app.router.location.peek().url).toBe("/admin/a/7");
    app.container.querySelector("button").click();
    await idle();
    await app.go("/");
    expect([app.text(), mounted.mock.calls.length]).toEqual(["home", 1]);
  });

  test("notFound in a section goes up to a small view's fallback", async () => {
    const section = [main.page(new StaticRoute("/a"), { load: () => main.notFound(), component: ShowData })];
    const routes = [
      [new StaticRoute("/in", true), <main.RouterView key="in" routes={section} />],
      [new StaticRoute("/"), says("home")],
    ];
    const app = open("/in/a", <mini.RouterView routes={routes} fallback={says("missing")} />);
    await idle();
    expect(app.text()).toBe("missing");
    await app.go("/");
    expect(app.text()).toBe("home");
  });

  test("a small view inside a page starts nothing until that page's guard has admitted", async () => {
    const [guard, importer] = [controlled(), vi.fn(async () => says("code"))];
    const inner = [
      [new StaticRoute("/a"), says("a")],
      [new StaticRoute("/b"), mini.lazy(importer)],
    ];
    const routes = [
      main.page(new PatternRoute("/in", true), {
        guard,
        component: () => <mini.RouterView routes={inner} />,
      }),
    ];
    const app = open("/in/a", <main.RouterView routes={routes} denied={says("denied")} />);
    await guard.calls[0].resolve(true);
    await app.go("/in/b");
    await guard.calls[1].resolve(false);
    expect([app.text(), importer.mock.calls.length]).toEqual(["denied", 0]);
  });
});

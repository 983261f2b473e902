import { signal } from "@preact/signals";
import {
  createMemoryRouter,
  Link,
  PatternRoute,
  Preload,
  page,
  preload,
  RouterProvider,
  RouterView,
  revalidate,
  StaticRoute,
  useRouter,
} from "@wayside/preact";
import { render } from "preact";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { controlled, createContainer, idle, mountAt, ShowData, ShowError, says } from "./support.tsx";

const root = new StaticRoute("/");
const tableFor = (org: string) => [page(root, { load: async () => org, component: ShowData })];

describe("data does not outlive its table", () => {
  test("when a signal gives another, which counts as pending", async () => {
    const routes = signal(tableFor("a"));
    const app = mountAt("/", <RouterView routes={routes} />);
    await app.router.settled();
    const states: boolean[] = [];
    app.router.pending.subscribe((state) => states.push(state));
    routes.value = tableFor("b");
    await app.router.settled();
    expect([app.text(), states]).toEqual(["b", [false, true, false]]);
  });

  const prepared = { a: tableFor("a"), b: tableFor("b") };
  test.each([
    ["inline, with inputs", (org) => <RouterView routes={tableFor(org)} inputs={[org]} />],
    ["made in advance", (org) => <RouterView routes={prepared[org]} />],
  ])("when it is %s", async (_, viewFor) => {
    const app = mountAt("/", viewFor("a"));
    for (const org of ["a", "b", "b", "a"]) {
      app.show(viewFor(org));
      await app.router.settled();
      expect(app.text()).toBe(org);
    }
  });

  test("and equal inputs load nothing, while a loader remade with none gets one warning", async () => {
    const fetch = vi.fn();
    const viewWith = (inputs?) => (
      <RouterView routes={[page(root, { load: () => fetch() })]} inputs={inputs} />
    );
    const app = mountAt("/", viewWith([{ org: "a" }]));
    app.show(viewWith([{ org: "a" }]));
    expect([fetch.mock.calls.length, takeLogged()]).toEqual([1, []]);

    const bare = mountAt("/", viewWith());
    bare.show(viewWith());
    bare.show(viewWith());
    expect(takeLogged()).toEqual([expect.stringMatching(/recreated-loader: \/\n.*inputs/)]);
  });

  test("nor do discovered entries outlive inputs", async () => {
    const viewFor = (org: string) => (
      <RouterView discover={() => [[root, <p key="p">{org}</p>]]} inputs={[org]} />
    );
    const app = mountAt("/", viewFor("a"));
    await idle();
    app.show(viewFor("b"));
    await idle();
    expect(app.text()).toBe("b");
  });

  test("a declared view's inputs that follow its page cost no second load", async () => {
    const load = vi.fn(async ({ params }) => params.id);
    const children = [page(new StaticRoute("/tab"), { load, component: ShowData })];
    const Layout = ({ params }) => <RouterView inputs={[params.id]} />;
    const app = mountAt(
      "/1/tab",
      <RouterView routes={[page(new PatternRoute("/:id", true), { component: Layout, children })]} />,
    );
    await idle();
    await app.go("/2/tab");
    expect([app.text(), load.mock.calls.length]).toEqual(["2", 2]);
  });
});

describe("a loader that reads the location", () => {
  const open = (read, rest = null) => {
    const load = vi.fn(async ({ location }) => read(location));
    const routes = [page(new StaticRoute("/a"), { load, component: ShowData })];
    return { load, ...mountAt("/", [rest, <RouterView key="view" routes={routes} />]) };
  };

  test("gets a link's state after a hover, and loads again for new state alone", async () => {
    const app = open(
      ({ state }) => state?.from,
      [<Preload key="p" />, <Link key="l" href="/a" state={{ from: "menu" }} />],
    );
    app.find("a").dispatchEvent(new Event("focusin", { bubbles: true }));
    await idle();
    app.find("a").click();
    await idle();
    expect(app.text()).toBe("menu");

    app.load.mockClear();
    for (const from of ["menu", "footer"]) {
      app.router.replace("/a", { state: { from } });
      await idle();
    }
    expect([app.text(), app.load.mock.calls.length]).toEqual(["footer", 1]);
  });

  test.each([
    ["hash", 2],
    ["url", 2],
    ["path", 1],
  ])("for its %s runs %i times for two fragments", async (field, count) => {
    const app = open((location) => location[field]);
    await app.go("/a#one");
    await app.go("/a#two");
    expect(app.load).toHaveBeenCalledTimes(count);
  });

  test("copes with state that contains itself", async () => {
    const app = open(({ state }) => state.name);
    for (const name of ["one", "two"]) {
      const state = { self: undefined, name };
      state.self = state;
      app.router.replace("/a", { state });
      await idle();
    }
    expect(app.text()).toBe("two");
  });
});

describe("the provider's context", () => {
  function open(options, extra = []) {
    const router = createMemoryRouter();
    const container = createContainer();
    const routes = [page(root, { component: ShowData, ...options }), ...extra];
    const view = <RouterView routes={routes} denied={says("denied")} pending={says("pending")} />;
    const App = ({ contextFor }) => (
      <RouterProvider router={router} context={contextFor(router.pending.value)}>
        {view}
      </RouterProvider>
    );
    async function give(contextFor) {
      render(<App contextFor={contextFor} />, container);
      await idle();
      return container.textContent;
    }
    return { router, give };
  }

  test("takes a page away when it loses the user whom a guard read, even while the next is loading", async () => {
    const app = open({ guard: ({ context }) => !!context.user, load: () => "secret" }, [
      page(new StaticRoute("/slow"), { load: controlled() }),
    ]);
    expect(await app.give(() => ({ user: "ann" }))).toBe("secret");
    expect(await app.give(() => ({}))).toBe("denied");
    expect(await app.give(() => ({ user: "ann" }))).toBe("secret");
    app.router.push("/slow");
    expect(await app.give(() => ({}))).toBe("pending");
  });

  test("reaches a loader as it is, and loads again only for other contents", async () => {
    const load = vi.fn(async ({ context }) => context.user);
    const app = open({ guard: async ({ context }) => context.can(), load });
    const contextFor = (user: string) => () => ({ user, can: () => true });
    await app.give(contextFor("ann"));
    await app.give(contextFor("ann"));
    const last = contextFor("bob")();
    expect([await app.give(() => last), load.mock.calls.length]).toEqual(["bob", 2]);
    expect(load.mock.calls[1][0].context).toBe(last);
  });

  test("that is a new instance at each render of `pending` comes to rest", async () => {
    const app = open({ load: async ({ context }) => context.size });
    expect([await app.give(() => new Map()), app.router.pending.value]).toEqual(["0", false]);
  });
});

describe("revalidate", () => {
  test("asks the guards again, and nothing below loads before they answer", async () => {
    const [guard, load] = [controlled(), vi.fn()];
    const inner = [page(new PatternRoute("/"), { load, component: says("secret") })];
    const routes = [
      page(new StaticRoute("/a", true), { guard, component: () => <RouterView routes={inner} /> }),
    ];
    const app = mountAt("/a", <RouterView routes={routes} denied={says("denied")} />);
    await guard.calls[0].resolve(true);

    const first = revalidate(app.router);
    await idle();
    expect([app.text(), load.mock.calls.length]).toEqual(["secret", 1]);
    await guard.calls[1].resolve(true);
    await first;
    const second = revalidate(app.router);
    await guard.calls[2].resolve(false);
    await second;
    expect([app.text(), load.mock.calls.length]).toEqual(["denied", 2]);
  });

  test("tries again a failure that has gone up to another view, which does not loop beside `pending`", async () => {
    const load = vi.fn(async () => "mended").mockRejectedValueOnce(new Error("down"));
    const Layout = () => (
      <RouterView routes={[page(root, { guard: async () => true, load, component: ShowData })]} />
    );
    const App = () => [
      useRouter().pending.value && "…",
      <RouterView
        key="view"
        routes={[page(new StaticRoute("", true), { component: Layout })]}
        error={ShowError}
      />,
    ];
    const app = mountAt("/", <App />);
    await idle();
    expect([app.text(), load.mock.calls.length]).toEqual(["down", 1]);
    await revalidate(app.router);
    expect(app.text()).toBe("mended");
  });
});

describe("signals", () => {
  test("a preload's data is not used once a signal that its loader read has changed", async () => {
    const [language, requests] = [signal("en"), signal(0)];
    const routes = [
      page(new StaticRoute("/a"), { load: () => language.value, component: ShowData }),
      page(new StaticRoute("/b"), { load: () => ++requests.value, component: ShowData }),
    ];
    const app = mountAt("/", <RouterView routes={routes} />);
    await Promise.all(["/a", "/b"].map((to) => preload(app.router, to)));
    language.value = "fr";
    await app.go("/a");
    expect(app.text()).toBe("fr");
    await app.go("/b");
    expect(app.text()).toBe("1");
  });

  test("a guard may set a signal that it read, but one that always does is a clear error", async () => {
    const [user, count] = [signal(""), signal(0)];
    const once = () => {
      user.value ||= "ann";
      return user.value === "ann";
    };
    const open = (guard) =>
      mountAt(
        "/",
        <RouterView routes={[page(root, { guard, component: says("page") })]} error={ShowError} />,
      );
    const app = open(once);
    expect([app.text(), open(() => ++count.value > 0).text()]).toEqual(["page", "Wayside restless-guard: /"]);
    user.value = "bob";
    await idle();
    expect(app.text()).toBe("");
  });
});

test("a key that held `undefined` is not taken for another key", async () => {
  const router = createMemoryRouter();
  const container = createContainer();
  const routes = [page(root, { guard: ({ context }) => !context.isLocked, component: says("secret") })];
  for (const context of [{ error: undefined }, { isLocked: true }]) {
    render(
      <RouterProvider router={router} context={context}>
        <RouterView routes={routes} denied={says("denied")} />
      </RouterProvider>,
      container,
    );
    await idle();
  }
  expect(container.textContent).toBe("denied");
});

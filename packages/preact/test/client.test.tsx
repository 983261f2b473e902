import {
  HistoryRouter,
  historyRouter,
  Link,
  lazy,
  notFound,
  PatternRoute,
  page,
  RouterView,
  useLocation,
  useMatches,
  useSearchParam,
} from "@wayside/preact";
import { hydrateRoute } from "@wayside/preact/client";
import { renderRoute } from "@wayside/preact/server";
import * as devalue from "devalue";
import { expect, test, vi } from "vitest";
import { controlled, createContainer, idle, ShowData, says } from "./support.tsx";

const shell = (routes, { base = undefined, above = null } = {}) => (
  <HistoryRouter base={base}>
    {above}
    <nav class="top">top</nav>
    <RouterView
      routes={routes}
      pending={says("pending")}
      fallback={says("missing")}
      denied={<p class="denied">no</p>}
    />
  </HistoryRouter>
);

/** Renders one copy of a table on the server and gives a function that hydrates another. */
async function serve(createRoutes, url: string, { address = url, serializer = undefined, ...options } = {}) {
  const { html, script } = await renderRoute(shell(createRoutes("server"), options), { url, serializer });
  history.replaceState(null, "", address);
  const container = createContainer();
  container.innerHTML = html + script;
  const elements = [...container.querySelectorAll(":not(script)")];
  return {
    container,
    html,
    isAdopted: () => elements.every((element) => container.contains(element)),
    hydrate() {
      const routes = createRoutes("browser");
      return hydrateRoute(shell(routes, options), container, { routes, serializer });
    },
  };
}

test("declared levels keep their nodes and data, below a base, and each component renders once", async () => {
  const load = vi.fn(async () => new Date(0));
  const Trail = vi.fn(() =>
    useMatches().map(({ path, data }) => <nav key={path}>{`${path} ${Number(data)}`}</nav>),
  );
  const Layout = vi.fn(() => (
    <main>
      <RouterView />
    </main>
  ));
  const Leaf = vi.fn(({ data }) => [<input key="a" value="" />, <p key="b">{data.getTime()}</p>]);
  const createRoutes = () => [
    page(new PatternRoute("/:id", true), {
      load,
      lazy: async () => Layout,
      children: [page(new PatternRoute("/tab"), { guard: async () => true, load, lazy: async () => Leaf })],
    }),
  ];
  const { container, html, hydrate, isAdopted } = await serve(createRoutes, "/app/7/tab", {
    base: "/app",
    above: <Trail />,
    serializer: devalue,
  });
  vi.clearAllMocks();
  container.querySelector("input").value = "typed";
  await hydrate();
  await idle();
  expect([container.querySelector("input").value, isAdopted()]).toEqual(["typed", true]);
  expect(container.textContent).toBe(html.replace(/<.*?>/g, ""));
  expect([load, Trail, Layout, Leaf].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1, 1]);
});

test("a waiting view that was not declared ends right, with its data", async () => {
  const load = vi.fn(() => "data");
  const createRoutes = () => {
    const inner = [page(new PatternRoute("/b"), { load, lazy: async () => ShowData })];
    return [[new PatternRoute("/a", true), () => <RouterView routes={inner} />]];
  };
  const { container, hydrate } = await serve(createRoutes, "/a/b");
  await hydrate();
  expect([container.textContent, load.mock.calls.length]).toEqual(["topdata", 1]);
});

test("the server's page stays while a guard is asked again, and goes if that refuses", async () => {
  const guard = controlled();
  const createRoutes = (side) => [
    page(new PatternRoute("/a"), {
      guard: side === "server" ? () => true : guard,
      component: () => <p title="a">a</p>,
    }),
  ];
  const { container, hydrate, isAdopted } = await serve(createRoutes, "/a");
  const hydrating = hydrate();
  await idle();
  expect([isAdopted(), historyRouter.pending.value]).toEqual([true, false]);
  await guard.calls[0].resolve(false);
  await hydrating;
  expect(container.lastElementChild.outerHTML).toBe('<p class="denied">no</p>');
});

test("the server's verdict is worth nothing at another URL", async () => {
  const Page = vi.fn(() => "a");
  const createRoutes = (side) => [
    page(new PatternRoute("/a"), { guard: side === "server" ? () => true : controlled(), component: Page }),
  ];
  const { container, hydrate } = await serve(createRoutes, "/a", { address: "/a?user=2" });
  Page.mockClear();
  void hydrate();
  await idle();
  expect([container.textContent, Page.mock.calls.length]).toEqual(["toppending", 0]);
});

test("a guard that refuses at once leaves none of the server's attributes", async () => {
  const createRoutes = (side) => [
    page(new PatternRoute("/a"), {
      guard: () => side === "server",
      component: () => [<p key="a" title="a" />, <hr key="b" />],
    }),
  ];
  const { container, hydrate } = await serve(createRoutes, "/a");
  await hydrate();
  expect(container.innerHTML).toBe('<nav class="top">top</nav><p class="denied">no</p>');
});

test("the code of a page that the server denied is not fetched", async () => {
  const importer = vi.fn(async () => says("secret"));
  const { container, hydrate, isAdopted } = await serve(
    () => [page(new PatternRoute("/a"), { guard: () => false, lazy: importer })],
    "/a",
  );
  await hydrate();
  expect([container.textContent, isAdopted(), importer.mock.calls.length]).toEqual(["topno", true, 0]);
});

test("another query or a fragment keeps the nodes and corrects their attributes", async () => {
  const Page = () => (
    <Link href="#part" title={useSearchParam("q")[0] ? undefined : "none"} class={useLocation().hash} />
  );
  const { container, hydrate, isAdopted } = await serve(
    () => [[new PatternRoute("/a"), lazy(async () => Page)]],
    "/a",
    { address: "/a/?q=1#part" },
  );
  await hydrate();
  const link = container.querySelector("a");
  expect([isAdopted(), link.hasAttribute("title"), link.className, link.getAttribute("href")]).toEqual([
    true,
    false,
    "#part",
    "/a?q=1#part",
  ]);
});

test("a host's one page for all missing paths gives way to the real one", async () => {
  const createRoutes = (side) => [
    page(new PatternRoute("/users/:id"), { load: async () => side, lazy: async () => ShowData }),
  ];
  const { container, hydrate } = await serve(createRoutes, "/404.html", { address: "/users/7" });
  await hydrate();
  expect(container.textContent).toBe("topbrowser");
});

test("two views of one route never get each other's data", async () => {
  const createRoutes = () => {
    const [left, right] = ["left", "right"].map((name) => [
      page(new PatternRoute("/a"), { load: () => name, component: ShowData }),
    ]);
    const Both = () => [
      hasLeft ? <RouterView key="l" routes={left} /> : null,
      <RouterView key="r" routes={right} />,
    ];
    return [[new PatternRoute("/", true), Both]];
  };
  let hasLeft = true;
  const { container, hydrate } = await serve(createRoutes, "/a");
  hasLeft = false;
  await hydrate();
  expect(container.textContent).toBe("topright");
});

test("it opens the first release's script, and renders into an empty element", async () => {
  const routes = [page(new PatternRoute("/users/:id"), { load: () => "fresh", lazy: async () => ShowData })];
  const loads =
    '{".0 1 /users/:id /users/7":{"reads":{"search":"","keys":[]},"status":"done","value":"stored"}}';
  history.replaceState(null, "", "/users/7");
  const [stored, empty] = [createContainer(), createContainer()];
  stored.innerHTML = `<nav>top</nav>stored<script type="application/json" data-wayside>{"version":1,"url":"/users/7","status":200,"loads":${loads}}</script>`;
  await hydrateRoute(shell(routes), stored, { routes });
  expect(stored.textContent).toBe("topstored");
  historyRouter.push("/users/8");
  await hydrateRoute(shell(routes), empty, { routes });
  expect(empty.textContent).toBe("topfresh");
});

test("a page keeps its nodes while a lazy component in it arrives", async () => {
  const importer = controlled();
  const Chart = () => <b>chart</b>;
  const { container, html, hydrate } = await serve((side) => {
    const Lazy = lazy(side === "server" ? async () => Chart : importer);
    const component = () => (
      <main>
        <Lazy />
        <textarea />
      </main>
    );
    return [page(new PatternRoute("/"), { component })];
  }, "/");
  const field = container.querySelector("textarea");
  const hydration = hydrate();
  await idle();
  expect(container.textContent).toBe("topchart");
  await importer.calls[0].resolve(Chart);
  await hydration;
  expect([container.innerHTML, container.querySelector("textarea") === field]).toEqual([html, true]);
});

test("a field loses a value that only the server gave it, and keeps its default and what was typed", async () => {
  function Fields() {
    const isFirst = !useLocation().hash;
    return (
      <form>
        <input value={isFirst ? "server" : undefined} />
        <input defaultValue="default" />
        <input defaultValue="default" />
        <input type="checkbox" value="a" checked={isFirst || undefined} />
        <input type="checkbox" value="b" defaultChecked />
      </form>
    );
  }
  const { container, hydrate } = await serve(() => [[new PatternRoute("/"), Fields]], "/", {
    address: "/#b",
  });
  container.querySelectorAll("input")[2].value = "typed";
  await hydrate();
  const fields = [...container.querySelectorAll("input")].map(
    ({ value, checked }) => `${value}${checked ? "✓" : ""}`,
  );
  expect(fields).toEqual(["", "default", "typed", "a", "b✓"]);
});

test.each(["?utm_source=mail", "#answer"])(
  "what the reader has done stays when the page is opened with %s",
  async (rest) => {
    const Page = () => (
      <form>
        <input name="text" value="" />
        <input name="query" value={useLocation().url} />
        <textarea value="" />
        <input type="checkbox" checked={false} />
        <details>
          <p id="answer" />
        </details>
      </form>
    );
    const { container, hydrate } = await serve(() => [[new PatternRoute("/"), Page]], "/", {
      address: `/${rest}`,
    });
    const [text, query, area, box, details] = container.firstElementChild.nextElementSibling.children;
    [text.value, area.value, box.checked, details.open] = ["typed", "more", true, true];
    await hydrate();
    expect([text.value, area.value, box.checked, details.open]).toEqual(["typed", "more", true, true]);
    expect([query.value, text.isConnected]).toEqual([`/${rest}`, true]);
  },
);

test.each([
  ["one element", () => <p>child</p>, "<p>child</p>"],
  ["two", () => [<p key="a">one</p>, <p key="b">two</p>], "<p>one</p><p>two</p>"],
])("the first release's page with a lazy declared child of %s is shown once", async (_, Child, markup) => {
  const routes = [
    page(new PatternRoute("/a", true), {
      component: () => <RouterView />,
      children: [page(new PatternRoute("/b"), { lazy: async () => Child })],
    }),
  ];
  history.replaceState(null, "", "/a/b");
  const container = createContainer();
  const html = `<nav class="top">top</nav>${markup}`;
  container.innerHTML = `${html}<script type="application/json" data-wayside>{"version":1,"url":"/a/b","status":200,"loads":{}}</script>`;
  const first = container.querySelector("p");
  await hydrateRoute(shell(routes), container, { routes });
  expect([container.innerHTML, first.isConnected]).toEqual([html, true]);
});

test("a declared page that has failed is not taken for a page of its route in a view beside it", async () => {
  const Trail = () => <nav>{useMatches().length}</nav>;
  const side = [[new PatternRoute("/tab"), says("side")]];
  const Layout = () => (
    <main>
      <RouterView routes={side} />
      <RouterView fallback={says("gone")} />
    </main>
  );
  const tab = page(new PatternRoute("/tab"), { load: notFound, component: ShowData });
  const createRoutes = () => [page(new PatternRoute("/:id", true), { component: Layout, children: [tab] })];
  const { container, hydrate } = await serve(createRoutes, "/7/tab", { above: <Trail /> });
  await hydrate();
  await idle();
  expect(container.textContent).toBe("2topsidegone");
});

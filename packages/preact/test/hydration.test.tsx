import {
  HistoryRouter,
  historyRouter,
  Link,
  lazy,
  notFound,
  PatternRoute,
  page,
  RouterView,
  StaticRoute,
  useLocation,
  useSearchParam,
} from "@wayside/preact";
import { createAccess } from "@wayside/preact/access";
import { hydrateRoute, renderRoute } from "@wayside/preact/server";
import * as devalue from "devalue";
import { createPortal } from "preact/compat";
import { useLayoutEffect, useState } from "preact/hooks";
import { expect, test, vi } from "vitest";
import { createContainer, idle, ShowData, ShowError, says } from "./support.tsx";

const shell = (routes) => (
  <HistoryRouter>
    <header>top</header>
    <RouterView routes={routes} pending={says("pending")} fallback={says("missing")} error={ShowError} />
    <footer>end</footer>
  </HistoryRouter>
);

/** Renders one copy of an app on the server and hydrates another, as two processes would. */
async function handOver(createApp, url: string, { address = url, serializer = undefined } = {}) {
  const { html, script } = await renderRoute(createApp(), { url, serializer });
  history.replaceState(null, "", address);
  const container = createContainer();
  container.innerHTML = html + script;
  const elements = [...container.querySelectorAll(":not(script)")];
  await hydrateRoute(createApp(), container, { serializer });
  const isAdopted = () => [...container.querySelectorAll("*")].every((element, n) => element === elements[n]);
  return { container, html, isAdopted };
}

test.each([
  [
    "several root nodes",
    () => (
      <>
        <h1>a</h1>text<p>b</p>
      </>
    ),
  ],
  ["nothing", () => null],
  ["the query", () => <p>{useSearchParam("q")[0]}</p>],
])("a lazy page in an undeclared view that renders %s keeps its nodes and loads once", async (_, Page) => {
  const load = vi.fn(async () => "data");
  const createApp = () => {
    const inner = [page(new StaticRoute("/b"), { guard: async () => true, load, lazy: async () => Page })];
    return shell([
      [
        new StaticRoute("/a", true),
        lazy(async () => () => (
          <>
            <nav />
            <RouterView routes={inner} />
            <aside />
          </>
        )),
      ],
    ]);
  };
  const { container, html, isAdopted } = await handOver(createApp, "/a/b?q=1");
  expect(container.innerHTML).toBe(html);
  await idle();
  expect([container.innerHTML, isAdopted(), load.mock.calls.length]).toEqual([html, true, 1]);
});

test("effects run once, and the page is alive", async () => {
  const mounted = vi.fn();
  const Page = () => {
    const [count, setCount] = useState(0);
    useLayoutEffect(mounted, []);
    return (
      <button type="button" onClick={() => setCount(count + 1)}>
        {count}
      </button>
    );
  };
  const { container } = await handOver(() => shell([[new StaticRoute("/"), lazy(async () => Page)]]), "/");
  container.querySelector("button").click();
  await idle();
  expect([container.textContent, mounted.mock.calls.length]).toEqual(["top1end", 1]);
});

test("a loader remembers which query keys it read on the server", async () => {
  const load = vi.fn(async ({ searchParams }) => searchParams.get("q"));
  const { container } = await handOver(
    () => shell([page(new StaticRoute("/"), { load, component: ShowData })]),
    "/?q=a",
  );
  historyRouter.push("?q=a&other=1");
  await historyRouter.settled();
  expect(load).toHaveBeenCalledTimes(1);
  historyRouter.push("?q=b");
  await historyRouter.settled();
  expect(container.textContent).toBe("topbend");
});

test("a fragment, which the server never saw, does not run a loader again", async () => {
  const load = vi.fn(async ({ location }) => location.path);
  await handOver(() => shell([page(new StaticRoute("/"), { load })]), "/", { address: "/#part" });
  expect(load).toHaveBeenCalledTimes(1);
});

test("a prerendered page opened with another query loads for that query and corrects attributes", async () => {
  const Page = ({ data }) => <Link href={`/${data}`}>{data}</Link>;
  const createApp = () =>
    shell([
      page(new StaticRoute("/"), {
        load: async ({ searchParams }) => searchParams.get("q") ?? "none",
        component: Page,
      }),
    ]);
  const { container } = await handOver(createApp, "/", { address: "/?q=mine" });
  expect(container.innerHTML).toBe('<header>top</header><a href="/mine">mine</a><footer>end</footer>');
});

test.each([
  [new Error("down"), "topdownend"],
  [notFound(), "topmissingend"],
])("a loader that did not succeed is not run again", async (thrown, text) => {
  const load = vi.fn(() => Promise.reject(thrown));
  const { container, isAdopted } = await handOver(() => shell([page(new StaticRoute("/"), { load })]), "/");
  await idle();
  expect([container.textContent, isAdopted(), load.mock.calls.length]).toEqual([text, true, 1]);
});

test("views side by side get their own data, through another serialiser", async () => {
  const load = vi.fn(async (year: number) => new Date(year, 0));
  const Year = ({ data }) => <p>{data.getFullYear()}</p>;
  const panel = (year: number) => (
    <RouterView
      key={year}
      routes={[page(new StaticRoute("/"), { load: () => load(year), component: Year })]}
    />
  );
  const { container } = await handOver(() => <HistoryRouter>{[2001, 2002].map(panel)}</HistoryRouter>, "/", {
    serializer: devalue,
  });
  expect([container.textContent, load.mock.calls.length]).toEqual(["20012002", 2]);
});

test("content behind Access keeps its nodes", async () => {
  const createApp = () => {
    const { Access } = createAccess({ fetch: () => idle().then(() => ({ group: "admin" })) });
    return (
      <HistoryRouter>
        <Access roles="admin">
          <p>secret</p>
        </Access>
      </HistoryRouter>
    );
  };
  const { container, isAdopted } = await handOver(createApp, "/");
  expect([container.textContent, isAdopted()]).toEqual(["secret", true]);
});

test("a guard that refuses in the browser takes the server's page away", async () => {
  let isServer = true;
  const createApp = () => {
    const verdict = isServer || "/login";
    isServer = false;
    return shell([
      page(new StaticRoute("/"), { guard: () => verdict, component: () => <p class="secret">secret</p> }),
      [new StaticRoute("/login"), () => <p>login</p>],
    ]);
  };
  const { container } = await handOver(createApp, "/");
  expect(container.innerHTML).toBe("<header>top</header><p>login</p><footer>end</footer>");
});

test.each([
  [1, "stored"],
  [2, "fetched"],
])("a script of version %i gives the %s data", async (version, text) => {
  history.replaceState(null, "", "/users/7");
  const container = createContainer();
  const loads = {
    ".0 1 /users/:id /users/7": { reads: { search: "", keys: [] }, status: "done", value: "stored" },
  };
  container.innerHTML = `<p>stored</p><script type="application/json" data-wayside>${JSON.stringify({ version, url: "/users/7", status: 200, loads })}</script>`;
  const routes = [
    page(new PatternRoute("/users/:id"), {
      load: async () => "fetched",
      component: ({ data }) => <p>{data}</p>,
    }),
  ];
  await hydrateRoute(
    <HistoryRouter>
      <RouterView routes={routes} />
    </HistoryRouter>,
    container,
  );
  expect(container.innerHTML).toBe(`<p>${text}</p>`);
});

test("attributes that depend on the fragment or the entry's state are the browser's", async () => {
  const Faq = () => {
    const { hash } = useLocation();
    return <p class={hash ? "open" : "closed"} title={hash ? undefined : "closed"} lang="" />;
  };
  const { container, isAdopted } = await handOver(() => shell([[new StaticRoute("/faq"), Faq]]), "/faq", {
    address: "/faq#b",
  });
  const { className, attributes } = container.querySelector("p");
  expect([className, [...attributes].map(({ name }) => name).sort(), isAdopted()]).toEqual([
    "open",
    ["class", "lang"],
    true,
  ]);
});

test("nothing of the server's page is left where the browser shows another", async () => {
  const guard = ({ location }) => !location.hash;
  const routes = [page(new StaticRoute("/"), { guard, component: () => <section>secret</section> })];
  const { container } = await handOver(() => shell(routes), "/", { address: "/#no" });
  expect(container.innerHTML).toBe("<header>top</header>missing<footer>end</footer>");
});

test("a portal's content is there once, and what the app added as it rendered stays", async () => {
  const [target, added] = [createContainer(), document.createElement("aside")];
  let isServer = true;
  const createApp = () => {
    const hasPortal = !isServer;
    isServer = false;
    const Page = () => {
      if (hasPortal && !added.parentNode) target.append(added);
      return hasPortal && createPortal(<dialog>portal</dialog>, target);
    };
    return shell([[new StaticRoute("/"), lazy(async () => Page)]]);
  };
  const { container } = await handOver(createApp, "/");
  expect([container.textContent, target.innerHTML]).toEqual([
    "topend",
    "<aside></aside><dialog>portal</dialog>",
  ]);
});

test.each([
  ["/about", "/about/?q=1#part", "/about?q=1#part"],
  ["/about", "/about/index.html", "/about"],
  ["/team/", "/team", "/team/"],
  ["/café", "/caf%C3%A9/", "/caf%C3%A9"],
])("a page prerendered for %s that a host serves at %s is that page", async (url, address, restored) => {
  const load = vi.fn(() => "page");
  const { container } = await handOver(
    () => shell([page(new StaticRoute(url), { load, component: ShowData })]),
    url,
    { address },
  );
  expect([container.textContent, historyRouter.location.value.url, load.mock.calls.length]).toEqual([
    "toppageend",
    restored,
    1,
  ]);
});

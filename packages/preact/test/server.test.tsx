// @vitest-environment node
import { signal } from "@preact/signals";
import {
  HistoryRouter,
  isInternal,
  Link,
  lazy,
  notFound,
  PatternRoute,
  Preload,
  page,
  Redirect,
  RouteAnnouncer,
  RouterView,
  redirect,
  redirectExternal,
  ScrollRestoration,
  StaticRoute,
  useRouter,
  useSearchParam,
  ViewTransitions,
} from "@wayside/preact";
import { createAccess } from "@wayside/preact/access";
import { RouteInspector } from "@wayside/preact/devtools";
import { prerenderRoute, renderRoute } from "@wayside/preact/server";
import * as devalue from "devalue";
import { describe, expect, test, vi } from "vitest";
import { controlled, idle, ShowData, ShowError, says } from "./support.tsx";

const appOf = (routes, props = {}, base = undefined) => (
  <HistoryRouter base={base}>
    <RouterView routes={routes} fallback={says("missing")} error={ShowError} {...props} />
  </HistoryRouter>
);
const only = (options) => [page(new PatternRoute("/a/:id?"), { component: ShowData, ...options })];
const thrower = (thrown) => async () => {
  throw thrown;
};
const payloadOf = (script: string) => JSON.parse(script.replace(/^<script[^>]*>|<\/script>$/g, ""));

test("waits for code, guards and loaders at every depth, declared or not, running each once", async () => {
  const [guard, load] = [vi.fn(async () => true), vi.fn(async ({ params }) => Object.keys(params).join(""))];
  const level = (name: string, children, declared = false) => {
    const Page = ({ data }) => (
      <>
        {data} {children && <RouterView routes={children} />}
      </>
    );
    return [
      page(new PatternRoute(`/:${name}`, true), {
        guard,
        load,
        lazy: async () => Page,
        children: declared ? children : undefined,
      }),
    ];
  };
  const discover = vi.fn(async () => level("a", level("b", level("c", level("d", null)), true)));
  const { html, status } = await renderRoute(appOf([], { discover }), { url: "/1/2/3/4" });
  expect([html, status]).toEqual(["a ab abc abcd ", 200]);
  expect([guard, load, discover].map((work) => work.mock.calls.length)).toEqual([4, 4, 1]);
});

test("the router follows a string, URL or Request, base included, and add-ons need no browser", async () => {
  const Page = () => (
    <>
      <ScrollRestoration />
      <ViewTransitions />
      <Preload />
      <RouteInspector />
      <Link href="/é">{useSearchParam("q")[0]}</Link>
    </>
  );
  const address = "https://site.example/app/é?q=<b>";
  for (const url of ["/app/%C3%A9?q=<b>", address, new URL(address), new Request(address)]) {
    const { html } = await renderRoute(appOf([[new StaticRoute("/é"), Page]], {}, "/app"), { url });
    expect(html).toBe('<a href="/app/%C3%A9" aria-current="page">&lt;b></a>');
  }
  expect(
    (
      await renderRoute(
        <HistoryRouter>
          <RouteAnnouncer />
        </HistoryRouter>,
        { url: "/" },
      )
    ).html,
  ).toContain("aria-live");
  expect([isInternal("/a"), isInternal("http://localhost/a")]).toEqual([true, false]);
});

describe("status", () => {
  const Pusher = () => useRouter().push("/to");

  test.each([
    ["a fallback", [], 404, "missing"],
    ["notFound", only({ load: thrower(notFound()) }), 404, "missing"],
    ["a refusal", only({ guard: () => false }), 403, "missing"],
    ["an empty side view", only({ component: () => <RouterView routes={[]} /> }), 200, ""],
  ])("%s gives the right one", async (_, routes, status, html) => {
    expect(await renderRoute(appOf(routes), { url: "/a" })).toMatchObject({ status, html });
  });

  test.each([
    ["a guard", only({ guard: () => "/to" }), 302],
    ["a loader", only({ load: thrower(redirect("/to", 301)) }), 301],
    ["Redirect", only({ component: () => <Redirect to="../to" status={308} /> }), 308],
    ["a push while rendering", only({ component: Pusher }), 302],
  ])("a redirect by %s includes the base", async (_, routes, status) => {
    expect(await renderRoute(appOf(routes, {}, "/app"), { url: "/app/a" })).toEqual({
      status,
      redirect: "/app/to",
      html: "",
      head: "",
      script: "",
    });
  });

  test.each([
    ["/a", "too-many-redirects"],
    ["//other.example", "external-url"],
  ])("a guard that redirects to %j is the error %s", async (to, code) => {
    const result = await renderRoute(appOf(only({ guard: () => to })), { url: "/a" });
    expect([result.status, result.redirect, result.error.code]).toEqual([500, undefined, code]);
  });

  test.each([
    ["/a/%zz?next=%lo", 200],
    ["//a", 200],
    ["http://", 400],
    ["nonsense", 400],
    ["javascript:x", 400],
    [`/${"a".repeat(65_536)}`, 414],
  ])("the URL decides, case %#", async (url, status) => {
    expect((await renderRoute(appOf(only({})), { url })).status).toBe(status);
  });

  test("in production a loader's error reaches the caller and not the client", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const error = new Error("password=hunter2");
    const failing = only({ load: thrower(error) });
    const nested = [[new StaticRoute("", true), () => <RouterView routes={failing} />]];
    for (const [app, html] of [
      [appOf(failing), "Internal Server Error"],
      [appOf(nested), "Internal Server Error"],
      [appOf(failing, { error: undefined }), ""],
    ]) {
      const result = await renderRoute(app, { url: "/a" });
      expect([result.status, result.error, result.html.replace(/<.*?>/g, "")]).toEqual([500, error, html]);
      expect(result.script).not.toContain("hunter2");
    }
  });
});

describe("the script", () => {
  test("is inert whatever the data and URL say, and holds no context", async () => {
    const data = "</script><!--<script>\u2028\ud800";
    const { script } = await renderRoute(appOf(only({ load: () => data })), {
      url: "/a?</script>",
      context: { token: "hunter2" },
    });
    expect(script).toMatch(/^<script type="application\/json" data-wayside>[^<]*<\/script>$/);
    expect(Object.values(payloadOf(script).loads)).toMatchObject([{ value: data }]);
    expect(script).not.toContain("hunter2");
  });

  const cycle: unknown[] = [];
  cycle.push(cycle);
  test.each([[new Date(0)], [new Map()], [NaN], [1n], [() => {}], [[undefined]], [cycle]])(
    "data that JSON would change is an error naming the route, case %#",
    async (value) => {
      await expect(renderRoute(appOf(only({ load: () => ({ value }) })), { url: "/a" })).rejects.toThrow(
        "bad-data: /a/:id? (data.value",
      );
    },
  );

  test("can be written by another serialiser", async () => {
    const { script } = await renderRoute(appOf(only({ load: () => new Set([1n]) })), {
      url: "/a",
      serializer: devalue,
    });
    expect(devalue.parse(Object.values(payloadOf(script).loads)[0].text)).toEqual(new Set([1n]));
  });
});

test("aborting the request aborts its loaders and the render", async () => {
  const load = controlled();
  const controller = new AbortController();
  const rendering = renderRoute(appOf(only({ load })), {
    url: new Request("http://site.example/a", { signal: controller.signal }),
  });
  await idle();
  controller.abort();
  await expect(rendering).rejects.toThrow(/abort/i);
  expect(load.calls[0].args.signal.aborted).toBe(true);
});

test("a finished request leaves no subscription on a shared signal", async () => {
  let watchers = 0;
  const flag = signal(true, { watched: () => watchers++, unwatched: () => watchers-- });
  await renderRoute(
    appOf(only({ guard: () => flag.value, load: async () => watchers, component: () => `${flag.value}` })),
    { url: "/a" },
  );
  expect(watchers).toBe(0);
});

test("the provider's context reaches access control, and the request's takes its place", async () => {
  const { model } = createAccess({ fetch: ({ context }) => context });
  const Name = () => model.value;
  const app = (
    <HistoryRouter context="provider">
      <Name />
    </HistoryRouter>
  );
  expect((await renderRoute(app, { url: "/" })).html).toBe("provider");
  expect((await renderRoute(app, { url: "/", context: "request" })).html).toBe("request");
});

test("1,000 interleaved requests each see only their own user", async () => {
  const waiting: (() => void)[] = [];
  const turn = () => new Promise<void>((resolve) => waiting.push(resolve));
  const fetch = vi.fn(({ context }) => turn().then(() => context));
  const { guard, Access, model, can } = createAccess({ fetch });
  const Page = ({ data }) => `${data} ${can("admin")}`;
  const routes = [
    page(new PatternRoute("/:id"), {
      guard: guard("admin"),
      load: ({ context }) => turn().then(() => context.name),
      lazy: async () => Page,
    }),
  ];
  const Header = () => (
    <>
      {model.value?.name}
      <Access roles="admin">*</Access>{" "}
    </>
  );
  const app = (
    <HistoryRouter>
      <Header />
      <RouterView routes={routes} denied={says("denied")} />
    </HistoryRouter>
  );

  const users = Array.from({ length: 1000 }, (_, n) => ({
    name: `user${n}`,
    group: n % 3 ? "admin" : "guest",
  }));
  const results = Promise.all(users.map((context) => renderRoute(app, { url: "/same", context })));
  await idle();
  expect(can("admin")).toBe(false);
  for (let seed = 1; waiting.length; await idle()) {
    for (let count = 0; count < 50 && waiting.length; count++) {
      seed = (seed * 48_271) % 2_147_483_647;
      waiting.splice(seed % waiting.length, 1)[0]();
    }
  }

  expect((await results).map(({ status, html }) => `${status} ${html}`)).toEqual(
    users.map(({ name, group }) => (group === "admin" ? `200 ${name}* ${name} true` : `403 ${name} denied`)),
  );
  expect(fetch).toHaveBeenCalledTimes(1000);
});

describe("prerenderRoute", () => {
  test("lists the app's own links without the base", async () => {
    const Page = () => (
      <p title=' href="/no"'>
        <Link href="/b?x=1&y=2#z" />
        <a href="c">c</a>
        <a href="/outside">o</a>
        <a href="https://other.example/app/x">x</a>
        <a href="/app/file" download="">
          f
        </a>
        <a title="the download page" href="/app/get">
          g
        </a>
      </p>
    );
    const { links, html } = await prerenderRoute(
      appOf([[new StaticRoute("/a"), lazy(async () => Page)]], {}, "/app"),
      { url: "/a", base: "/app" },
    );
    expect([...links]).toEqual(["/b", "/c", "/get"]);
    expect(html).toMatch(/^<p.*<\/script>$/);
  });

  test("keeps a quote as text, in a redirect's host and in a link", async () => {
    const guard = () => redirectExternal('https://a"b.example/');
    const { html } = await prerenderRoute(appOf(only({ guard })), { url: "/a" });
    expect(html).toBe('<meta http-equiv="refresh" content="0;url=https://a&quot;b.example/">');
    const component = () => <a href='/say-"hi"'>hi</a>;
    expect([...(await prerenderRoute(appOf(only({ component })), { url: "/a" })).links]).toEqual([
      '/say-"hi"',
    ]);
  });

  test("writes a redirect as a refresh, and stops at an error", async () => {
    expect(await prerenderRoute(appOf(only({ guard: () => '/b?"&' })), { url: "/a" })).toMatchObject({
      html: '<meta http-equiv="refresh" content="0;url=/b?%22&amp;">',
      links: new Set(["/b"]),
    });
    await expect(
      prerenderRoute(appOf(only({ load: thrower(new Error("down")) })), { url: "/a" }),
    ).rejects.toThrow("down");
  });
});

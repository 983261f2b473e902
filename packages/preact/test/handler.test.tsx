// @vitest-environment node
import {
  Await,
  Head,
  HttpError,
  httpError,
  lazy,
  notFound,
  PatternRoute,
  page,
  RouterView,
  redirect,
} from "@wayside/preact";
import * as mini from "@wayside/preact/mini";
import { createHandler, prerenderRoute, renderRoute } from "@wayside/preact/server";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { appFor, chunksOf, documentWith, Failed, ORIGIN, serve, textOf } from "./serving.tsx";
import { controlled, idle, ShowData, says } from "./support.tsx";

const home = new PatternRoute("/");
const anywhere = new PatternRoute("/", true);
const hello = [[home, says("hello")]];
const never = () => new Promise(() => {});
const throws = (error) => () => {
  throw error;
};

const Slow = ({ data }) =>
  Object.entries(data).map(([key, value]) => (
    <Await key={key} value={value} pending="…" error={Failed}>
      {(text) => <b>{text}</b>}
    </Await>
  ));
const slowPage = (load) => [page(home, { load, component: Slow })];

describe("the template", () => {
  test.each([
    ["#app", '<div class="a>b" id=app><div>Loading</div></div><div>after</div>', "helloafter"],
    ["#root", "<!-- <p id='root'></p> --><p data-id='root'>before</p><MAIN ID='root'></MAIN>", "beforehello"],
    ["#app", '<script>\'<div id="app"></div>\'</script><div id="app"></div>', "hello"],
    ["body", "old", "hello"],
  ])("has the page in place of what %s held in %s", async (root, body, text) => {
    const { html } = await serve(hello, { root, template: documentWith("", body) }).read();
    expect(textOf(html.replace(/<!--.*?-->|"a>b"/g, ""))).toBe(text);
    expect(html).toMatch(/hello(<\/\w+>)?<script type="application\/json" data-wayside>.*<\/body><\/html>$/);
  });

  test("is refused at once if it has no root, as are other options that make no sense", () => {
    const create = (options) => () => createHandler(null, { template: documentWith(), ...options });
    expect(create({ root: "#other" })).toThrow("bad-template: #other");
    expect(create({ template: '<div id="app">' })).toThrow("bad-template");
    for (const [name, value] of Object.entries({
      template: undefined,
      timeout: 0,
      maxBody: "big",
      origin: "a.test",
    }))
      expect(create({ [name]: value })).toThrow(`bad-option: ${name}`);
  });

  test("may be a function of the request", async () => {
    const template = async ({ url }) => documentWith("", `${new URL(url).search}<div id="app"></div>`);
    const { read } = serve(hello, { template });
    expect([(await read("/?a")).text, (await read("/?b")).text]).toEqual(["?ahello", "?bhello"]);
  });

  const titled = [
    [
      home,
      () => (
        <Head>
          <title>{"$& </title>"}</title>
          <meta name="description" content="new" />
        </Head>
      ),
    ],
    [new PatternRoute("/plain"), says("$' plain")],
  ];

  test("keeps aside the tags that a Head replaces, for that request only", async () => {
    const own = '<title>Shop</title><meta name="Description" content="old">';
    const { read } = serve(titled, { template: documentWith(`${own}<meta name="author" content="us">`) });
    expect((await read()).html).toContain(
      '<head><title>$&amp; &lt;/title&gt;</title><!--wayside-title--><meta name="author" content="us">' +
        `<meta name="description" content="new" data-wayside-head><template data-wayside-head>${own}</template></head>`,
    );
    expect(await read("/plain")).toMatchObject({
      text: "$' plain",
      html: expect.stringContaining(`<head>${own}`),
    });
  });

  test("may leave out the tags that HTML lets it", async () => {
    const { html } = await serve(titled, {
      template: '<!doctype html><meta charset="utf-8"><div id="app"></div>',
    }).read();
    expect(html).toMatch(
      /^<!doctype html><meta charset="utf-8"><title>.*<\/head><div id="app"><\/div><script.*<\/script>$/,
    );
  });

  test("has a request's nonce on each script, style and link to one, and nowhere in the page's own text", async () => {
    const importer = Object.assign(async () => says(' nonce="\0"'), {
      assets: [[{ rel: "stylesheet", href: "/page.css", nonce: "PLACE" }]],
    });
    const head =
      '<meta property="csp-nonce" nonce="PLACE"><script type="module" src="/a.js"></script><style>a{}</style>' +
      '<link rel="modulepreload" href="/b.js"/><link rel="icon" href="/c.png">';
    let count = 0;
    const { read } = serve([[home, lazy(importer)]], {
      template: documentWith(head),
      nonce: () => `n${++count}`,
    });
    await read();
    const { html } = await read();
    expect(html.match(/nonce="[^"]*"/g)).toEqual(Array(5).fill('nonce="n2"'));
  });

  test("has no nonce for a request that is given none", async () => {
    const template = documentWith("<style>a{}</style>");
    expect((await serve(hello, { template, nonce: () => undefined }).read()).html).toContain("<style>a{}");
  });

  test("has an async module run after the data, and any other left alone unless the page is streamed", async () => {
    const [plain, early] = [
      '<script type="module" src="/a.js"></script>',
      '<script type="module" async src="/b.js"></script>',
    ];
    const template = documentWith(plain + early);
    expect(
      (await serve(hello, { template }).read()).html.replace(/<script type="app.*?<\/script>/, "DATA"),
    ).toBe(documentWith(plain, `<div id="app">hello</div>DATA${early}`));
    const first = await chunksOf(
      await serve(
        slowPage(() => ({ a: Promise.resolve() })),
        { template },
      ).send(),
    )();
    expect(first).toMatch(/data-wayside>.*<script type="module" src="\/a.js" async><\/script>$/);
  });
});

describe("a response", () => {
  test("is HTML, has no body for HEAD, and refuses other methods", async () => {
    const { read } = serve(hello);
    for (const method of ["GET", "HEAD"]) {
      const { status, headers, text } = await read("/", { method });
      expect([status, headers.get("content-type")]).toEqual([200, "text/html; charset=utf-8"]);
      expect(text).toBe(method === "GET" ? "hello" : "");
    }
    expect(await read("/", { method: "PUT" })).toMatchObject({ status: 405 });
    expect(await read("/nowhere")).toMatchObject({ status: 404, text: "missing" });
    expect(await read(`/${"a".repeat(70_000)}`)).toMatchObject({ status: 414 });
  });

  test("serves a small app", async () => {
    const routes = [[new mini.PatternRoute("/"), mini.lazy(async () => says("small"))]];
    const { read, post } = serve(
      <mini.HistoryRouter>
        <mini.RouterView routes={routes} />
      </mini.HistoryRouter>,
    );
    expect((await read()).html).toContain("<!--wayside--></div>");
    expect([(await read()).text, (await post()).status]).toEqual(["small", 405]);
  });

  test("that redirects has the base, and the cookies that were set on the way", async () => {
    const guard = ({ context }) => {
      context.append("set-cookie", "a=1");
      context.append("set-cookie", "b=2");
      throw redirect("/login", 307);
    };
    const app = appFor([page(home, { guard })], { base: "/app" });
    const { status, headers } = await serve(app, { context: async (_, headers) => headers }).read("/app/");
    expect([status, headers.get("location"), headers.getSetCookie()]).toEqual([
      307,
      "/app/login",
      ["a=1", "b=2"],
    ]);
  });

  test.each([
    [{}, "private, no-cache"],
    [{ "cache-control": "public, max-age=60" }, "public, max-age=60"],
    [{ "set-cookie": "a=1" }, "private, no-cache"],
    [{ "set-cookie": "a=1", "cache-control": "Public, max-age=60, s-maxage=600" }, "private, max-age=60"],
    [
      { "set-cookie": "a=1", "cache-control": 'private="a, b",no-store', "cdn-cache-control": "max-age=9" },
      "private, no-store",
    ],
  ])("with %o is cached as %s", async (own, control) => {
    const context = (_, headers) => Object.entries(own).map((pair) => headers.set(...pair));
    const { headers } = await serve(hello, { context }).read();
    expect([headers.get("cache-control"), headers.get("cdn-cache-control")]).toEqual([control, null]);
  });
});

describe("a failure", () => {
  test.each(["guard", "load", "component"])(
    "from a %s reaches the visitor only if it is an httpError",
    async (kind) => {
      vi.stubEnv("NODE_ENV", "production");
      const expected = serve([page(home, { [kind]: throws(httpError(410, { id: 7 })) })]);
      expect(await expected.read()).toMatchObject({ status: 410, text: '410 {"id":7}' });
      expect(expected.reported()).toEqual([]);

      const lookalike = Object.assign(new Error("secret"), {
        name: "HttpError",
        status: 401,
        data: "secret",
      });
      const other = serve([page(home, { [kind]: throws(lookalike) })]);
      const { status, html, text } = await other.read();
      expect([status, text, html.includes("secret"), other.reported()]).toEqual([
        500,
        "Internal Server Error",
        false,
        ["secret"],
      ]);
    },
  );

  test("of a component is shown by the nearest view, and not by one that it comes after", async () => {
    const Boom = throws(new Error("boom"));
    const layout = (Inner, After) => [
      [
        anywhere,
        () => (
          <main>
            layout <RouterView routes={[[home, Inner]]} error={says("inner")} />
            <After />
          </main>
        ),
      ],
    ];
    const inside = serve(layout(Boom, says(" after")));
    expect(await inside.read()).toMatchObject({ status: 500, text: "layout inner after" });
    const after = serve(layout(says("page"), Boom));
    expect(await after.read()).toMatchObject({ status: 500, text: "boom" });
    expect([inside.reported(), after.reported()]).toEqual([["boom"], ["boom"]]);
  });

  test("with no view to show it has its status, as text", async () => {
    const without = (options) => serve(appFor([page(home, options)], { error: null }));
    expect(await without({ load: throws(httpError(404)) }).read()).toMatchObject({
      status: 404,
      html: "404 Not Found",
    });
    const broken = without({ component: throws(new Error("boom")) });
    expect(await broken.read()).toMatchObject({ status: 500, html: "500 Internal Server Error" });
    expect(broken.reported()).toEqual(["boom"]);
  });

  test.each(["context", "template", "nonce", "stream"])(
    "of the option %s is a 500, even if onError fails too",
    async (name) => {
      const onError = async (error) => throws(new Error(`${error.message} again`))();
      expect(await serve(hello, { [name]: throws(new Error("boom")), onError }).read()).toMatchObject({
        status: 500,
      });
      expect(takeLogged()).toEqual(["Error: boom again"]);
    },
  );

  test("by notFound() in a component, where it means nothing, is reported", async () => {
    const { read, reported } = serve([[home, throws(notFound())]]);
    expect([(await read()).status, reported()]).toEqual([500, ["interruption"]]);
  });

  test("to serialise is a 500 that names the route", async () => {
    const { read, reported } = serve([page(home, { load: () => new Date(), component: ShowData })]);
    expect([(await read()).status, reported()]).toEqual([500, ["bad-data"]]);
  });

  test("by httpError has its status in renderRoute, and stops prerendering if it is the server's", async () => {
    const app = (status) => appFor([page(home, { load: throws(httpError(status)) })]);
    expect(await renderRoute(app(410), { url: "/" })).toMatchObject({
      status: 410,
      html: expect.stringContaining("410"),
    });
    await expect(prerenderRoute(app(503), { url: "/" })).rejects.toBeInstanceOf(HttpError);
  });

  test("httpError takes only a status that means one, and a subclass has only its own instances", () => {
    for (const status of [200, 302, 600, 404.5, "404"]) expect(() => httpError(status)).toThrow("bad-status");
    class Gone extends HttpError {}
    expect([
      new Gone(410) instanceof HttpError,
      new Gone(410) instanceof Gone,
      httpError(410) instanceof Gone,
    ]).toEqual([true, true, false]);
  });
});

describe("slow data", () => {
  test("follows the page as it settles, and then the document ends and no timer is left", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    vi.stubEnv("NODE_ENV", "production");
    const part = controlled();
    const { send, reported } = serve(slowPage(() => ({ a: part(), b: part(), c: part(), quick: "now" })));
    const next = chunksOf(await send());
    expect(textOf(await next())).toBe("………now");
    await part.calls[1].resolve("</script>");
    expect(await next()).toMatch(/^<script type="application\/json" data-wayside-part="1">[^<]*<\/script>$/);
    await part.calls[0].reject(new Error("secret"));
    expect(await next()).toContain('"failed","value":"Internal Server Error"');
    await part.calls[2].resolve(new Date());
    expect(await next()).toContain('"failed"');
    expect([await next(), await next()]).toEqual(["</body></html>", ""]);
    expect([reported(), vi.getTimerCount()]).toEqual([["secret", "bad-data"], 0]);
  });

  test("is waited for with `stream: false`, by renderRoute and by prerendering", async () => {
    const routes = slowPage(() => ({ a: idle().then(() => "late"), b: Promise.reject(httpError(410, 1)) }));
    const { read } = serve(routes, { stream: ({ headers }) => headers.get("user-agent") !== "bot" });
    expect(await read("/", { headers: { "user-agent": "bot" } })).toMatchObject({
      status: 200,
      text: "late410 1",
    });
    expect((await read()).text).toBe("……");
    for (const render of [renderRoute, prerenderRoute])
      expect(textOf((await render(appFor(routes), { url: "/" })).html)).toBe("late410 1");
  });

  test("that is waited for may be made by a component, left unread, or left to the view's `error`", async () => {
    const load = () => ({ a: idle().then(() => 1), unread: idle().then(idle) });
    const Derived = ({ data }) => <Await value={data.a.then((n) => n + 1)}>{String}</Await>;
    expect((await serve([page(home, { load, component: Derived })], { stream: false }).read()).text).toBe(
      "2",
    );

    vi.stubEnv("NODE_ENV", "production");
    const Bare = ({ data }) => <Await value={data.a}>{String}</Await>;
    const failing = serve(
      [page(home, { load: () => ({ a: Promise.reject(new Error("secret")) }), component: Bare })],
      { stream: false },
    );
    expect(await failing.read()).toMatchObject({ status: 500, text: "Internal Server Error" });
    expect(failing.reported()).toEqual(["secret"]);
  });

  // A rejection that nobody handles fails the run.
  test.each(["GET", "HEAD"])(
    "of a page that is not sent for a %s is aborted, and may reject",
    async (method) => {
      const part = controlled();
      const children = [
        page(home, { load: () => method === "GET" && idle().then(() => redirect("/other")) }),
      ];
      const load = ({ signal }) => ({ early: Promise.reject(new Error("early")), late: part({ signal }) });
      const { read, reported } = serve([page(anywhere, { load, children })]);
      await read("/", { method });
      expect(part.calls[0].args.signal.aborted).toBe(true);
      await part.calls[0].reject(new Error("late"));
      expect(reported()).toEqual([]);
    },
  );
});

test("a part that rejects before its loader has given it is logged, where Node would end the process", async () => {
  async function load() {
    const a = Promise.reject(new Error("early"));
    await idle();
    return { a };
  }
  const listeners = process.listeners("unhandledRejection");
  process.removeAllListeners("unhandledRejection");
  try {
    expect(await serve(slowPage(load), { stream: false }).read()).toMatchObject({ text: "early" });
    expect(takeLogged()).toContain("Error: early");
  } finally {
    await idle();
    takeLogged();
    process.removeAllListeners("unhandledRejection");
    for (const listener of listeners) process.on("unhandledRejection", listener);
  }
});

describe("a loader's signal is aborted", () => {
  test("when the visitor leaves before the page, and only then does the handler reject", async () => {
    const load = controlled();
    const visitor = new AbortController();
    const { send, reported } = serve([page(home, { load })]);
    const answer = send("/", { signal: visitor.signal }).catch((error) => error);
    await idle();
    visitor.abort("gone");
    expect([await answer, load.calls[0].args.signal.aborted, reported()]).toEqual(["gone", true, []]);
    await expect(send("/", { signal: visitor.signal })).rejects.toBe("gone");
    expect(load.calls).toHaveLength(1);
  });

  test("and none is started by a component that resumes after that", async () => {
    const [code, load] = [controlled(), vi.fn()];
    const Late = lazy(() => code().then(() => () => appFor([page(home, { load })])));
    const visitor = new AbortController();
    const answer = serve(<Late />)
      .send("/", { signal: visitor.signal })
      .catch(() => {});
    await idle();
    visitor.abort();
    await Promise.all([answer, code.calls[0].resolve()]);
    expect(load).not.toHaveBeenCalled();
  });

  test.each(["aborts", "cancels"])("when the visitor %s in the stream", async (how) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const part = controlled();
    const visitor = new AbortController();
    const { send, reported } = serve(slowPage((args) => ({ a: part(args) })));
    const next = chunksOf(await send("/", { signal: visitor.signal }));
    await next();
    await (how === "aborts" ? visitor.abort() : next.cancel());
    await part.calls[0].reject(new Error("aborted"));
    expect([part.calls[0].args.signal.aborted, reported(), vi.getTimerCount()]).toEqual([true, [], 0]);
  });

  test("but not when all has gone well", async () => {
    const load = vi.fn(async () => ({ a: Promise.resolve(1) }));
    await serve(slowPage(load)).read();
    expect(load.mock.calls[0][0].signal.aborted).toBe(false);
  });

  async function timedOut(routes, options = {}) {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const { read, reported } = serve(routes, options);
    const answer = read();
    await idle();
    await vi.advanceTimersByTimeAsync(31_000);
    expect([reported(), vi.getTimerCount()]).toEqual([["timeout"], 0]);
    return answer;
  }

  test("at the timeout, which is a 504 before the page and a failed part after it", async () => {
    const work = controlled();
    expect(await timedOut([page(home, { load: work })])).toMatchObject({
      status: 504,
      text: "504 undefined",
    });
    const slow = slowPage((args) => ({ a: work(args) }));
    expect(await timedOut(slow)).toMatchObject({
      status: 200,
      html: expect.stringMatching(/"status":504.*<\/html>$/s),
    });
    expect(await timedOut(slow, { stream: false })).toMatchObject({ status: 200, text: "504 undefined" });
    expect(work.calls.map(({ args }) => args.signal.aborted)).toEqual([true, true, true]);
  });

  test("and the timeout also ends a wait that has no signal", async () => {
    for (const [routes, options] of [
      [[[home, lazy(never)]]],
      [[[home, throws(never())]]],
      [hello, { context: never }],
      [hello, { template: never }],
    ])
      expect(await timedOut(routes, options)).toMatchObject({ status: 504, html: "504 Gateway Timeout" });
  });
});

test("behind a proxy, the app's own origin is the one that was named", async () => {
  const routes = [page(home, { guard: () => "https://shop.example/login" })];
  const { handle } = serve(routes, { origin: "https://shop.example/" });
  expect((await handle(new Request(ORIGIN))).headers.get("location")).toBe("/login");
});

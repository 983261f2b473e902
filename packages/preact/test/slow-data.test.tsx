import {
  Await,
  HttpError,
  historyRouter,
  httpError,
  lazy,
  PatternRoute,
  page,
  RouterView,
  revalidate,
  useAction,
} from "@wayside/preact";
import * as client from "@wayside/preact/client";
import * as server from "@wayside/preact/server";
import * as devalue from "devalue";
import { useState } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { appFor, chunksOf, describeError, Failed, serve } from "./serving.tsx";
import { controlled, createContainer, idle, mountAt, ShowError, says } from "./support.tsx";

const item = new PatternRoute("/item/:id");
const other = [new PatternRoute("/other"), says("other")];

const Reviews = ({ data, error = Failed }) => (
  <Await value={data.reviews} pending={<p class="pending">…</p>} error={error}>
    {(reviews) => <p class="reviews">{`${reviews}`}</p>}
  </Await>
);

describe("in a browser", () => {
  async function open(options = {}, component = Reviews) {
    const part = controlled();
    const load = async ({ signal, searchParams }) => ({
      q: searchParams.get("q"),
      reviews: part({ signal }),
    });
    const routes = [page(item, { load, component, ...options }), other];
    const app = mountAt("/item/1", <RouterView routes={routes} error={says("view's error")} />);
    await idle();
    return { ...app, calls: part.calls, aborted: () => part.calls.map(({ args }) => args.signal.aborted) };
  }

  test("a slow part holds up nothing", async () => {
    const { text, router, calls } = await open();
    expect([text(), router.pending.value]).toEqual(["…", false]);
    await calls[0].resolve("good");
    expect(text()).toBe("good");
  });

  test("a part that is slower than the polling arrives, and no older one replaces it", async () => {
    const { text, router, calls, aborted } = await open();
    for (const _ of [1, 2]) await revalidate(router, { background: true }).then(idle);
    await calls[1].resolve("second");
    expect(text()).toBe("second");
    await calls[0].resolve("first");
    await revalidate(router, { background: true }).then(idle);
    expect(text()).toBe("second");
    await calls[2].resolve("third");
    expect(text()).toBe("third");

    await revalidate(router, { background: true }).then(idle);
    router.push("/other");
    await idle();
    expect(aborted()).toEqual([false, false, false, true, true]);
  });

  test.each([true, false])("a revalidation keeps the old content (background: %s)", async (background) => {
    const { text, router, calls, find } = await open();
    await calls[0].resolve("old");
    const node = find("p");
    await revalidate(router, { background });
    await idle();
    expect([text(), calls.length]).toEqual(["old", 2]);
    await calls[1].resolve("new");
    expect([text(), find("p") === node]).toEqual(["new", true]);
  });

  test.each(["/item/2", "/item/1?q=2"])("the old content is not shown for %s", async (url) => {
    const { text, go, calls } = await open();
    await calls[0].resolve("old");
    await go(url);
    expect(text()).toBe("…");
  });

  test("nor is it for other `inputs`", async () => {
    const part = controlled();
    const routes = [page(item, { load: () => ({ reviews: part() }), component: Reviews })];
    const { text, show } = mountAt("/item/1", <RouterView routes={routes} inputs={["ann"]} />);
    await part.calls[0].resolve("old");
    show(<RouterView routes={routes} inputs={["bob"]} />);
    await idle();
    expect(text()).toBe("…");
  });

  test("a part that is no longer shown is aborted, and its late end changes nothing", async () => {
    const { text, go, calls, aborted } = await open();
    await go("/item/1#same");
    expect(aborted()).toEqual([false]);
    await go("/item/2");
    await calls[0].reject(new Error("aborted"));
    expect([text(), aborted()]).toEqual(["…", [true, false]]);
    await calls[1].resolve("two");
    await go("/item/3");
    await go("/other");
    expect(aborted()).toEqual([true, false, true]);
  });

  test("`keep` does not bring back a part that was cut short, but does one that had arrived", async () => {
    const { text, go, calls, router } = await open({ keep: 60_000 });
    await go("/other");
    await calls[0].reject(new Error("aborted"));
    router.back();
    await idle();
    expect(text()).toBe("…");
    await calls[1].resolve("kept");
    await go("/other");
    router.back();
    await idle();
    expect([text(), calls.length]).toEqual(["kept", 3]);
  });

  test("a rejection shows `error`, which can retry, or else the view's", async () => {
    const { text, find, calls } = await open({}, ({ data }) => <Reviews data={data} error={ShowError} />);
    await calls[0].reject(new Error("down"));
    expect(text()).toBe("down");
    find("button").click();
    await idle();
    await calls[1].resolve("back");
    expect(text()).toBe("back");

    const bare = await open({}, ({ data }) => <Await value={data.reviews}>{String}</Await>);
    await bare.calls[0].reject(new Error("down"));
    expect(bare.text()).toBe("view's error");
  });

  test("a plain value is shown at once, with hooks in its function", () => {
    const { text } = mountAt("/", <Await value={0}>{(value) => `${value} ${useState("state")[0]}`}</Await>);
    expect(text()).toBe("0 state");
  });
});

describe.each(Object.entries({ client, server }))("hydrating through /%s", (_, { hydrateRoute }) => {
  /** Takes a response into a document that is still loading, chunk by chunk. */
  async function receive(createRoutes, { url = "/item/1", init = {}, above = null, ...options } = {}) {
    const next = chunksOf(await serve(appFor(createRoutes("server"), { above }), options).send(url, init));
    const state = vi.spyOn(document, "readyState", "get").mockReturnValue("loading");
    historyRouter.replace(url);
    const holder = createContainer();
    const write = (html) =>
      holder.insertAdjacentHTML("beforeend", html.replace(/^.*<body>|<\/body>.*/gs, ""));
    write(await next());
    const root = createContainer();
    root.append(...holder.firstChild.childNodes);
    const served = [...root.querySelectorAll("*")];
    const routes = createRoutes("browser");
    return {
      root,
      holder,
      isAdopted: () => served.every((node) => root.contains(node)),
      hydrate: () =>
        hydrateRoute(appFor(routes, { above }), root, { routes, serializer: options.serializer }).then(idle),
      more: async () => write(await next()) ?? idle(),
      end() {
        state.mockReturnValue("interactive");
        document.dispatchEvent(new Event("readystatechange"));
        return idle();
      },
    };
  }

  const onlyOnServer = (load) => (side) =>
    side === "server" ? load : () => expect.unreachable("A loader ran again.");

  function slowItem(component = Reviews) {
    const part = controlled();
    const loader = onlyOnServer(async () => ({ reviews: part() }));
    return { calls: part.calls, routes: (side) => [page(item, { load: loader(side), component })] };
  }

  test.each(["before", "after"])("a part that arrives %s it is shown, and is a promise", async (when) => {
    let given: { reviews: Promise<unknown> };
    const { calls, routes } = slowItem(({ data }) => {
      given = data;
      return <Reviews data={data} />;
    });
    const { root, hydrate, more, isAdopted } = await receive(routes, { serializer: devalue });
    if (when === "after") expect(await hydrate().then(isAdopted)).toBe(true);
    await calls[0].resolve(10n);
    await more();
    if (when === "before") await hydrate();
    expect([root.innerHTML, await given.reviews]).toEqual(['<p class="reviews">10</p>', 10n]);
  });

  test("a revalidation keeps what the server streamed, until the browser has its own", async () => {
    const { calls, routes } = slowItem();
    const own = controlled();
    const both = (side) =>
      side === "server"
        ? routes(side)
        : [page(item, { load: () => ({ reviews: own() }), component: Reviews })];
    const { root, hydrate, more } = await receive(both);
    await hydrate();
    await calls[0].resolve("old");
    await more();
    await revalidate(historyRouter).then(idle);
    expect(root.textContent).toBe("old");
    await own.calls[0].resolve("new");
    expect(root.textContent).toBe("new");
  });

  test("a part in a lazy page of an undeclared view is shown, however late the code comes", async () => {
    const part = controlled();
    const loader = onlyOnServer(() => ({ reviews: part() }));
    const routes = (side) => {
      const inner = [page(item, { load: loader(side), lazy: () => idle().then(() => Reviews) })];
      return [[new PatternRoute("/", true), lazy(async () => () => <RouterView routes={inner} />)]];
    };
    const { root, hydrate, more } = await receive(routes);
    await part.calls[0].resolve("good");
    await more();
    await hydrate();
    expect(root.querySelector("p").outerHTML).toBe('<p class="reviews">good</p>');
  });

  test("a literal copy of what a server wrote for a POST with slow data opens", async () => {
    historyRouter.replace("/item/1");
    const root = createContainer();
    root.innerHTML =
      '<p class="pending">…</p><p class="reviews">waited</p>422 "no"' +
      '<script type="application/json" data-wayside>{"version":1,"url":"/item/1","status":200,"loads":{' +
      '".0 1 /item/:id /item/1":{"reads":{"search":"","keys":[]},"status":"done","value":{"a":null,"b":null},' +
      '"slow":{"a":0,"b":{"status":"done","value":"waited"}}},' +
      '" -1 /item/:id /item/1":{"reads":{"search":"","keys":[]},"status":"failed","value":' +
      '{"name":"HttpError","code":"wayside-http-error","status":422,"data":"no","message":"no"}}},' +
      '"path":"/item/1","pages":["1 /item/:id /item/1"]}</script>';
    createContainer().innerHTML =
      '<script type="application/json" data-wayside-part="0">{"status":"done","value":"streamed "}\n</script>';
    const [action, load] = [vi.fn(), vi.fn()];
    const component = ({ data }) => (
      <>
        <Reviews data={{ reviews: data.a }} />
        <Reviews data={{ reviews: data.b }} />
        {describeError(useAction(action).error)}
      </>
    );
    const routes = [page(item, { action, load, component })];
    await hydrateRoute(appFor(routes), root, { routes }).then(idle);
    expect([root.textContent, load.mock.calls]).toEqual(['streamed waited422 "no"', []]);
  });

  test("half of a part is not read, and the end of the document shows `error`", async () => {
    const { routes } = slowItem();
    const { root, holder, hydrate, end } = await receive(routes);
    await hydrate();
    holder.insertAdjacentHTML(
      "beforeend",
      '<script type="application/json" data-wayside-part="0">{"status":"do</script>',
    );
    await idle();
    expect(root.textContent).toBe("…");
    await end();
    expect(root.textContent).toBe("stream-cut");
  });

  test("a silence shows `error`, until the stream turns out to have only stalled", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    const { calls, routes } = slowItem();
    const { root, hydrate, more } = await receive(routes);
    await hydrate();
    await vi.advanceTimersByTimeAsync(3000).then(idle);
    expect(root.textContent).toBe("stream-cut");
    await calls[0].resolve("good");
    await more();
    expect([root.textContent, vi.getTimerCount()]).toEqual(["good", 0]);
  });

  test("what the server waited for keeps its nodes, failures included", async () => {
    const loader = onlyOnServer(() => [Promise.resolve("good"), Promise.reject(httpError(410, "gone"))]);
    const component = ({ data }) => data.map((reviews) => <Reviews key={reviews} data={{ reviews }} />);
    const { root, hydrate, isAdopted } = await receive(
      (side) => [page(item, { load: loader(side), component })],
      { stream: false },
    );
    await hydrate();
    expect([root.textContent, isAdopted()]).toEqual(['good410 "gone"', true]);
  });

  test.each([undefined, devalue])("an httpError is one still, in production too", async (serializer) => {
    vi.stubEnv("NODE_ENV", "production");
    const data = serializer ? { at: new Date(0) } : { id: 7 };
    const loader = onlyOnServer(() => Promise.reject(httpError(410, data)));
    const error = vi.fn(Failed);
    const inner = (side) => [page(item, { load: loader(side) })];
    const routes = (side, table = inner(side)) => [
      [new PatternRoute("/", true), () => <RouterView routes={table} error={error} />],
    ];
    const { hydrate, isAdopted } = await receive(routes, { serializer });
    await hydrate();
    const shown = error.mock.lastCall[0].error;
    expect([shown instanceof HttpError, shown.status, shown.data, shown.message]).toEqual([
      true,
      410,
      data,
      "HTTP 410",
    ]);
    expect(isAdopted()).toBe(true);
  });

  test.each([
    ["result", () => "saved", "saved"],
    ["error", () => Promise.reject(httpError(422, "no")), '422 "no"'],
  ])(
    "an action's %s is kept, above the view too, but not for a form that is mounted later",
    async (_, end, text) => {
      const save = vi.fn(end);
      function Form({ action = save }) {
        const { result, error } = useAction(action);
        return <output>{error ? describeError(error) : result}</output>;
      }
      const component = () => [<Form key={0} />, <Form key={1} action={() => {}} />];
      const routes = () => [page(item, { action: save, lazy: async () => component }), other];
      const { root, hydrate, isAdopted } = await receive(routes, {
        init: { method: "POST" },
        above: <Form />,
      });
      await hydrate();
      const texts = () => [...root.querySelectorAll("output")].map(({ textContent }) => textContent);
      expect([texts(), isAdopted(), save.mock.calls.length]).toEqual([[text, text, ""], true, 1]);
      historyRouter.push("/other");
      await idle();
      historyRouter.push("/item/1");
      await idle();
      expect(texts()).toEqual([text, "", ""]);
    },
  );
});

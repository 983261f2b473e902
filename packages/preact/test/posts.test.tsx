// @vitest-environment node
import {
  Await,
  httpError,
  lazy,
  notFound,
  PatternRoute,
  page,
  RouterView,
  redirect,
  redirectExternal,
  useAction,
  useMatches,
} from "@wayside/preact";
import { createAccess } from "@wayside/preact/access";
import { describe, expect, test, vi } from "vitest";
import { appFor, describeError, ORIGIN, serve } from "./serving.tsx";
import { controlled, idle, says } from "./support.tsx";

const [section, edit] = [new PatternRoute("/:id", true), new PatternRoute("/edit")];

function Outcome({ action }) {
  const { result, error } = useAction(action);
  return <output>{error ? describeError(error) : result}</output>;
}

const formPage = (action, options = {}) =>
  page(edit, {
    action,
    component: ({ data }) => (
      <>
        {data}
        <Outcome action={action} />
      </>
    ),
    ...options,
  });

/** The ways in which a page can stand inside another. */
const nestings = {
  declared: (inner, options) => [
    page(section, { ...options, children: [inner], component: () => <RouterView /> }),
  ],
  undeclared: (inner, options) => [
    page(section, { ...options, component: () => <RouterView routes={[inner]} /> }),
  ],
  lazy: (inner, options) => {
    const Inside = lazy(async () => () => <RouterView routes={[inner]} />);
    return [page(section, { ...options, lazy: async () => () => <Inside /> })];
  },
};

test("the guards run, then the action, then the loaders once each, and the page has the result", async () => {
  const steps = [];
  const step = (name, value) => async () => steps.push(name) && value;
  const save = vi.fn(step("action", "saved"));
  const inner = formPage(save, { guard: step("inner guard", true), load: step("inner load", "fresh ") });
  const routes = nestings.declared(inner, { guard: step("guard", true), load: step("load") });
  const context = vi.fn(() => ({ user: "ann" }));
  expect(await serve(routes, { context }).post("/7/edit", { name: "é" })).toMatchObject({
    status: 200,
    text: "fresh saved",
  });
  expect(steps).toEqual(["guard", "inner guard", "action", "guard", "inner guard", "load", "inner load"]);
  const [data, args] = save.mock.calls[0];
  expect([[...data], args.params, args.context, args.signal.aborted]).toEqual([
    [["name", "é"]],
    { id: "7" },
    { user: "ann" },
    false,
  ]);
  expect(context).toHaveBeenCalledTimes(1);
});

describe.each(Object.entries(nestings))("in a %s view", (_, nest) => {
  test.each([
    ["denies", async () => false, 403, "denied"],
    ["gives something else than true", () => 1, 403, "denied"],
    ["redirects", async () => "/login", 303, ""],
    ["finds nothing", () => notFound(), 404, "missing"],
    ["throws", async () => Promise.reject(new Error("down")), 500, "down"],
    ["throws an httpError", async () => Promise.reject(httpError(401, 0)), 401, "401 0"],
  ])("no action runs if a guard %s", async (_, guard, status, text) => {
    const save = vi.fn();
    expect(await serve(nest(formPage(save), { guard })).post("/7/edit")).toMatchObject({ status, text });
    expect(
      await serve(nest(formPage(save, { guard }), { action: save, load: async () => 1 })).post("/7/edit"),
    ).toMatchObject({ status });
    expect(save).not.toHaveBeenCalled();
  });

  test("a lazy page is loaded only after its action", async () => {
    const steps = [];
    const inner = page(edit, {
      action: () => steps.push("action"),
      load: () => steps.push("load"),
      lazy: async () => says(""),
    });
    await serve(nest(inner, {})).post("/7/edit");
    expect(steps).toEqual(["action", "load"]);
  });

  test("only the deepest page's action runs, and without one there is none", async () => {
    const outer = vi.fn();
    const options = { action: outer, load: async () => 1 };
    expect(
      (
        await serve(
          nest(
            formPage(() => "inner"),
            options,
          ),
        ).post("/7/edit")
      ).text,
    ).toBe("inner");
    const { status, headers } = await serve(nest(page(edit, { component: says("") }), options)).post(
      "/7/edit",
    );
    expect([status, headers.get("allow"), outer.mock.calls]).toEqual([405, "GET, HEAD", []]);
  });
});

test("a page that may have more inside is rendered first, in case that has a guard", async () => {
  const save = vi.fn();
  const inner = [page(new PatternRoute("/"), { guard: () => false })];
  const routes = [
    page(section, {
      action: save,
      load: async () => inner.length,
      component: ({ data }) => data && <RouterView routes={inner} />,
    }),
  ];
  expect([(await serve(routes).post("/7")).status, save.mock.calls]).toEqual([403, []]);
});

test("a view inside an Await is on the way too", async () => {
  const outer = vi.fn();
  const inner = [formPage(() => "saved", { guard: ({ params }) => params.id === "7" })];
  const component = ({ data }) => <Await value={data.slow}>{() => <RouterView routes={inner} />}</Await>;
  const routes = [page(section, { action: outer, load: () => ({ slow: idle() }), component })];
  const { post } = serve(routes, { stream: ({ url }) => url.includes("8") });
  expect((await post("/7/edit")).text).toBe("saved");
  expect([(await post("/8/edit")).status, outer.mock.calls]).toEqual([403, []]);
});

test("a refusal stays one, even if the guard would admit a moment later", async () => {
  const guard = vi.fn(() => true).mockReturnValueOnce(false);
  expect((await serve([formPage(vi.fn(), { guard })]).post("/edit")).status).toBe(403);
});

test("a breadcrumb that needs the page's data does not stop the action", async () => {
  const Trail = () => useMatches().map(({ data }) => data.length);
  const app = appFor([formPage(() => "saved", { load: async () => "abc" })], { above: <Trail /> });
  expect(await serve(app).post("/edit")).toMatchObject({ status: 200, text: "3abcsaved" });
});

test("an auth model is the request's own, in the guard and in the action", async () => {
  const access = createAccess({ fetch: async ({ context }) => ({ group: context }) });
  const routes = [formPage(() => `${access.model.value.group}`, { guard: access.guard(["ann", "bob"]) })];
  const { post } = serve(routes, { context: ({ headers }) => headers.get("user") });
  const answers = await Promise.all(["ann", "eve", "bob"].map((user) => post("/edit", {}, { user })));
  expect(answers.map(({ text }) => text)).toEqual(["ann", "denied", "bob"]);
});

test.each([
  ["to its own page", () => redirect("/edit"), "/app/edit"],
  ["with another status", () => Promise.reject(redirect("/done?a#b", 307)), "/app/done?a#b"],
  ["out of the app", () => redirectExternal("https://pay.example/"), "https://pay.example/"],
  ["by its router", (_, { router }) => router.push("/done"), "/app/done"],
])("an action that redirects %s answers 303, and nothing is loaded", async (_, action, location) => {
  const load = vi.fn();
  const { status, headers } = await serve(appFor([formPage(action, { load })], { base: "/app" })).post(
    "/app/edit",
  );
  expect([status, headers.get("location"), load.mock.calls]).toEqual([303, location, []]);
});

test.each([
  [httpError(422, { name: "needed" }), 422, '422 {"name":"needed"}', []],
  [new Error("secret"), 500, "Internal Server Error", ["secret"]],
  [notFound(), 404, "interruption", []],
  [redirect("https://evil.example/secret"), 500, "Internal Server Error", ["external-url"]],
])(
  "an action that throws %s leaves its page on screen, with the error",
  async (error, status, text, logged) => {
    vi.stubEnv("NODE_ENV", "production");
    const { post, reported } = serve([formPage(() => Promise.reject(error), { load: () => "page " })]);
    const answer = await post("/edit");
    expect(answer).toMatchObject({ status, text: `page ${text}` });
    expect([answer.html.includes("secret"), reported()]).toEqual([false, logged]);
  },
);

test("the result is for that action alone, also in a layout, and for that request alone", async () => {
  const [outer, save] = [() => "outer", () => "saved "];
  const index = new PatternRoute("/");
  const Layout = () => [
    <Outcome key={0} action={outer} />,
    <Outcome key={1} action={save} />,
    <RouterView key={2} />,
  ];
  const children = [page(index, { action: save, component: () => <Outcome action={save} /> })];
  const { post, read } = serve([
    page(new PatternRoute("/", true), { action: outer, component: Layout, children }),
  ]);
  expect([(await post()).text, (await read()).text]).toEqual(["saved saved ", ""]);
});

test("an action's signal is aborted when the visitor leaves, and nothing is loaded after it", async () => {
  const load = vi.fn();
  const work = controlled();
  const visitor = new AbortController();
  const answer = serve([formPage((_, args) => work(args), { load })]).send("/edit", {
    method: "POST",
    signal: visitor.signal,
  });
  await vi.waitUntil(() => work.calls[0]);
  visitor.abort("gone");
  await expect(answer).rejects.toBe("gone");
  await work.calls[0].resolve();
  expect([work.calls[0].args.signal.aborted, load.mock.calls]).toEqual([true, []]);
});

test.each([
  [{ origin: ORIGIN }, undefined, 200],
  [{}, undefined, 200],
  [{ origin: "null", "sec-fetch-site": "same-origin" }, undefined, 200],
  [{ origin: "https://shop.example" }, "https://shop.example", 200],
  [{ referer: `${ORIGIN}/edit` }, undefined, 200],
  [{ origin: "https://shop.example" }, undefined, 403],
  [{ origin: "https://evil.example", "x-forwarded-host": "evil.example" }, "https://shop.example", 403],
  [{ origin: "null" }, undefined, 403],
  [{ origin: `${ORIGIN}:8080` }, undefined, 403],
  [{ "sec-fetch-site": "same-site" }, undefined, 403],
  [{ "sec-fetch-site": "cross-site" }, undefined, 403],
  [{ referer: `${ORIGIN}.evil.example/` }, undefined, 403],
])("a POST with %o, where the public origin is %s, answers %i", async (headers, origin, status) => {
  const [save, context] = [vi.fn(), vi.fn()];
  expect((await serve([formPage(save)], { origin, context }).post("/edit", {}, headers)).status).toBe(status);
  for (const called of [save, context]) expect(called).toHaveBeenCalledTimes(Number(status === 200));
});

describe("the body", () => {
  const type = { "content-type": "application/x-www-form-urlencoded" };
  const postOf = (body, headers = {}) => ({ method: "POST", body, headers, duplex: "half" });

  test("may hold files", async () => {
    const body = new FormData();
    body.set("file", new File(["content"], "a.txt"));
    const action = async (data) => `${data.get("file").name} ${await data.get("file").text()}`;
    expect((await serve([formPage(action)]).read("/edit", postOf(body))).text).toBe("a.txt content");
  });

  test("is refused as it passes the limit, whatever its length is said to be", async () => {
    const save = vi.fn();
    const { read, post } = serve([formPage(save)], { maxBody: 1000 });
    const source = { pull: vi.fn((stream) => stream.enqueue(new Uint8Array(300))), cancel: vi.fn() };
    const endless = postOf(new ReadableStream(source), { ...type, "content-length": "5" });
    expect((await read("/edit", endless)).status).toBe(413);
    expect([source.pull.mock.calls.length < 7, source.cancel.mock.calls.length]).toEqual([true, 1]);
    expect((await post("/edit", {}, { "content-length": "1001" })).status).toBe(413);
    expect(save).not.toHaveBeenCalled();
    expect((await post("/edit", { a: "x".repeat(998) })).status).toBe(200);
  });

  test("must be a whole form, that comes in time", async () => {
    const save = vi.fn();
    const { read, reported } = serve([formPage(save)]);
    expect((await read("/edit", postOf("{}", { "content-type": "application/json" }))).status).toBe(415);
    expect((await read("/edit", postOf("junk", { "content-type": "multipart/form-data" }))).status).toBe(400);
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) });
    expect((await read("/edit", postOf(broken, type))).status).toBe(400);
    expect(reported()).toEqual([]);

    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const stalled = read("/edit", postOf(new ReadableStream(), type));
    await idle();
    await vi.advanceTimersByTimeAsync(30_000);
    expect([(await stalled).status, save.mock.calls]).toEqual([408, []]);
  });
});

import {
  createHashRouter,
  createHistoryRouter,
  createMemoryRouter,
  isInternal,
  matchRoutes,
  PatternRoute,
  RegExpRoute,
} from "@wayside/core";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";

const at = (address: string, state: unknown = null) => history.replaceState(state, "", address);

describe("base", () => {
  test.each(["/app", "/app/", "app", "https://cdn.example/app/"])("may be written %j", (base) => {
    for (const address of ["/app", "/app/"]) {
      at(address);
      const router = createHistoryRouter({ base });
      expect([router.location.value.path, router.href("/x")]).toEqual(["/", "/app/x"]);
    }
  });

  test("matches however it is encoded", () => {
    expect(createMemoryRouter({ base: "/café", url: "/caf%c3%a9/x" }).location.value.path).toBe("/x");
  });

  test.each(["/", "/application", "/other/app"])("no route matches %j, which is outside it", (url) => {
    const { path } = createMemoryRouter({ base: "/app", url }).location.value;
    expect(
      matchRoutes(
        [
          [new PatternRoute("*"), 1],
          [new RegExpRoute(/.*/), 2],
        ],
        path,
      ),
    ).toBeNull();
  });

  test("an absolute URL is accepted inside it and refused outside", () => {
    at("/app/");
    const router = createHistoryRouter({ base: "/app" });
    router.push(`${location.origin}/app/x?y=1`);
    expect([router.location.value.url, location.pathname]).toEqual(["/x?y=1", "/app/x"]);
    expect(() => router.push(`${location.origin}/application`)).toThrow("external-url");
  });
});

describe("hash addresses", () => {
  test.each(["#a?x=1", "#/a?x=1", "#!/a?x=1", "#//a?x=1"])("%j is read as /a?x=1", (hash) => {
    at(`/index.html?outer=1${hash}`);
    expect(createHashRouter().location.value.url).toBe("/a?x=1");
  });

  test("are written #/a, and leave the document's own path and query alone", () => {
    at("/index.html?outer=1");
    const router = createHashRouter();
    expect([router.location.value.url, router.href("a?x=1")]).toEqual(["/", "#/a?x=1"]);
    router.push("/a?x=1");
    expect(location.href).toBe(`${location.origin}/index.html?outer=1#/a?x=1`);
    expect(router.isInternal(`${location.origin}/other.html#/a`)).toBe(false);
  });
});

describe("history state", () => {
  test("version 1 opens whole", () => {
    at("/stored", { wayside: { version: 1, key: "abc", index: 3, state: { draft: "hi" } } });
    expect(createHistoryRouter().location.value).toMatchObject({ key: "abc", state: { draft: "hi" } });
  });

  test("is written as version 1", () => {
    const router = createHistoryRouter();
    router.push("/written", { state: 5 });
    const { key } = router.location.value;
    expect(history.state).toEqual({ wayside: { version: 1, key, index: expect.any(Number), state: 5 } });
  });

  test.each([[{ theirs: 1 }], ["text"], [[1, 2]]])("that other code stored, %j, is kept", (state) => {
    at(`/foreign/${JSON.stringify(state).length}`, state);
    expect(createHistoryRouter().location.value.state).toEqual(state);
    expect(history.state).toEqual(state.constructor === Object ? expect.objectContaining(state) : state);
  });

  test("that cannot be stored is refused, and nothing changes", () => {
    at("/before");
    const router = createHistoryRouter();
    for (const state of [{ run() {} }, () => {}]) expect(() => router.push("/after", { state })).toThrow();
    expect([router.location.value.url, location.pathname]).toEqual(["/before", "/before"]);
  });
});

test("routers on one window stay in step", () => {
  at("/app/");
  const [whole, part] = [createHistoryRouter(), createHistoryRouter({ base: "/app" })];
  expect(whole.location.value.path).toBe("/app/");
  part.push("/x");
  expect(whole.location.value.path).toBe("/app/x");
});

test("writes that the browser refuses are made later, in order, with replacements merged", () => {
  vi.useFakeTimers();
  at("/start");
  const router = createHistoryRouter();
  const refusals = [
    vi.spyOn(history, "pushState").mockImplementation(() => {}),
    vi.spyOn(history, "replaceState").mockImplementation(() => {
      throw new DOMException("Too many calls", "SecurityError");
    }),
  ];
  router.push("/a");
  router.replace("/a?q=1");
  router.push("/b");
  expect([router.location.value.url, location.pathname]).toEqual(["/b", "/start"]);

  for (const refusal of refusals) refusal.mockRestore();
  vi.runAllTimers();
  expect(location.pathname).toBe("/b");
  router.back();
  expect(router.location.value.url).toBe("/a?q=1");
});

test("isInternal takes whatever a query gives", () => {
  const targets = [
    "/a",
    `${location.origin}/a`,
    "//other.example",
    "https://other.example",
    null,
    undefined,
    5,
  ];
  expect(targets.map(isInternal)).toEqual([true, true, false, false, false, false, false]);
});

test("a memory router reads //a/b as a path, and has no entries beyond its own", () => {
  const router = createMemoryRouter({ url: "//a/b" });
  const before = router.location.value;
  for (const delta of [-1, 0, 1]) router.go(delta);
  expect(router.location.value).toBe(before);
  expect(before.path).toBe("/a/b");
});

test("queued state that the browser then refuses for good is dropped, and the address follows", () => {
  vi.useFakeTimers();
  at("/start");
  const router = createHistoryRouter();
  const push = history.pushState.bind(history);
  const spy = vi.spyOn(history, "pushState").mockImplementation(() => {});
  router.push("/a", { state: "too large" });
  spy.mockImplementation((data, unused, url) => {
    if (data.wayside.state) throw new DOMException("Too large", "QuotaExceededError");
    push(data, unused, url);
  });
  vi.runAllTimers();
  expect([location.pathname, takeLogged().length]).toEqual(["/a", 1]);
  expect(() => router.push("/b", { state: "too large" })).toThrow("Too large");
  expect(router.location.value.url).toBe("/a");
});

test("a URL object is a target", () => {
  at("/start");
  const router = createHistoryRouter();
  router.push(new URL("/a?b=1", location.href));
  expect([router.location.value.url, router.resolve(new URL("https://other.example"))]).toEqual([
    "/a?b=1",
    undefined,
  ]);
});

test("a listener that always tidies the address comes to rest, and may still clear the state", () => {
  const router = createMemoryRouter();
  const heard: unknown[] = [];
  router.onNavigate(({ path, state }) => {
    heard.push([path, state]);
    router.replace(path.toLowerCase());
  });
  router.push("/About");
  router.push("/b", { state: 1 });
  expect(heard).toEqual([
    ["/About", undefined],
    ["/about", undefined],
    ["/b", 1],
    ["/b", undefined],
  ]);
});

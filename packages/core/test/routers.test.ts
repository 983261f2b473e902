import { effect } from "@preact/signals-core";
import {
  createHashRouter,
  createHistoryRouter,
  createMemoryRouter,
  PatternRoute,
  type Router,
} from "@wayside/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";

const at = (address: string) => history.replaceState(null, "", address);

const modes: [string, (url: string) => Router][] = [
  ["memory", (url) => createMemoryRouter({ url })],
  ["memory with a base", (url) => createMemoryRouter({ url: `/app${url}`, base: "/app" })],
  ["history", (url) => at(url) ?? createHistoryRouter()],
  ["history with a base", (url) => at(`/app${url}`) ?? createHistoryRouter({ base: "/app" })],
  ["hash", (url) => at(`/index.html#${url}`) ?? createHashRouter()],
];

const stops: (() => void)[] = [];
afterEach(() => {
  for (const stop of stops.splice(0)) stop();
});

function record(router: Router) {
  const heard: string[] = [];
  stops.push(router.onNavigate((to, from) => heard.push(`${from.url} > ${to.url}`)));
  return heard;
}

describe.each(modes)("%s", (_, open) => {
  test("reads the first address", () => {
    const location = open("/logs//all?level=info#top").location.value;
    expect(location).toMatchObject({
      path: "/logs/all",
      search: "?level=info",
      hash: "#top",
      kind: "initial",
    });
    expect(location.url).toBe("/logs/all?level=info#top");
    expect([...location.searchParams]).toEqual([["level", "info"]]);
  });

  test("push changes the location and tells listeners before it returns, also destructured", () => {
    const router = open("/");
    const heard = record(router);
    const { push, location } = router;
    push(["a", "b/"], { state: { n: 1 } });
    expect(location.value).toMatchObject({ url: "/a/b/", state: { n: 1 }, kind: "push" });
    expect(heard).toEqual(["/ > /a/b/"]);
  });

  test.each([
    ["?q=1", "/a/b?q=1"],
    ["#top", "/a/b?x=1#top"],
    ["?", "/a/b"],
    ["edit", "/edit"],
    ["../../x", "/x"],
    ["/%2e%2e/x", "/x"],
    ["/.//other.example", "/other.example"],
    ["", "/"],
    ["/a b/é", "/a%20b/%C3%A9"],
    ["/post/%zz?next=%lo", "/post/%zz?next=%lo"],
    ["/guide%", "/guide%"],
  ])("from /a/b?x=1#old, %j leads to %j", (to, url) => {
    const router = open("/a/b?x=1#old");
    expect(router.resolve(to)).toBe(url);
    router.push(to);
    expect(router.location.value.url).toBe(url);
  });

  test("query values are decoded once and stay strings", () => {
    const { searchParams } = open("/?q=a%26admin%3D1&id=723421968459640832").location.value;
    expect(Object.fromEntries(searchParams)).toEqual({ q: "a&admin=1", id: "723421968459640832" });
  });

  test.each(["1/2", "a b", "50%", "x?y#z", "é", "%2F", "\\"])(
    "the parameter %j comes back from a push",
    (id) => {
      const route = new PatternRoute("/p/:id");
      const router = open("/");
      router.push(route.format({ id }));
      expect(route.match(router.location.value.path)?.params).toEqual({ id });
    },
  );

  test.each([
    "//other.example",
    "/\\other.example",
    "\\\\other.example",
    " //other.example",
    "/\t/other.example",
    "javascript:x",
    "\0jav\nascript:x",
    "https://other.example/app",
    "http:other.example",
    "blob:http://localhost:3000/app/x",
    "http://",
  ])("refuses %j and changes nothing", (to) => {
    const router = open("/start");
    const [before, address] = [router.location.value, location.href];
    expect(router.isInternal(to)).toBe(false);
    for (const go of [router.push, router.replace, router.href]) expect(() => go(to)).toThrow("external-url");
    expect(router.location.value).toBe(before);
    expect(location.href).toBe(address);
  });

  test("refuses a URL that is too long, before or after encoding", () => {
    const router = open("/start");
    for (const to of [`/${"a".repeat(65_536)}`, `/${"é".repeat(20_000)}`]) {
      expect(() => router.push(to)).toThrow("url-too-long");
    }
    expect(router.location.value.url).toBe("/start");
  });

  test("pushing the current URL adds no entry, and replace adds none", () => {
    const router = open("/start");
    router.push("/a");
    router.replace("/b");
    router.push("/b", { state: 2 });
    expect(router.location.value).toMatchObject({ kind: "replace", state: 2 });
    router.back();
    expect(router.location.value.url).toBe("/start");
  });

  test("going back brings an entry's state and key with it", () => {
    const router = open("/");
    router.push("/a", { state: "mine" });
    const { key } = router.location.value;
    router.push("/b");
    router.back();
    expect(router.location.value).toMatchObject({ url: "/a", state: "mine", key, kind: "traverse" });
    router.forward();
    expect(router.location.value).toMatchObject({ url: "/b", state: undefined });
  });

  test("when a listener navigates or throws, the others hear every change in order", () => {
    const router = open("/");
    stops.push(router.onNavigate((to) => to.path === "/a" && router.replace("/b")));
    stops.push(router.onNavigate(() => JSON.parse("broken")));
    const heard = record(router);
    router.push("/a");
    expect(heard).toEqual(["/ > /a", "/a > /b"]);
    expect(takeLogged()).toHaveLength(2);
  });

  test("a listener that always navigates is stopped after 20 turns", () => {
    const router = open("/");
    let turns = 0;
    stops.push(router.onNavigate(() => router.replace(`/${++turns}`)));
    router.push("/0");
    expect(router.location.value.url).toBe("/20");
    expect(takeLogged()).toEqual([expect.stringContaining("too-many-redirects")]);
  });

  test("a blocker holds a push until it is retried, and force skips it", () => {
    const router = open("/");
    const heard = record(router);
    let retry = () => {};
    const unblock = router.block((to, again) => {
      retry = again;
      return to.path !== "/allowed";
    });
    stops.push(unblock);
    router.push("/allowed");
    router.push("/forced", { force: true });
    router.push("/a", { state: 1 });
    expect(heard).toEqual(["/ > /allowed", "/allowed > /forced"]);
    unblock();
    retry();
    expect(router.location.value).toMatchObject({ url: "/a", state: 1 });
  });

  test("a blocked Back is asked about once and heard by nobody", () => {
    const router = open("/");
    router.push("/a");
    router.push("/b");
    const heard = record(router);
    const shouldBlock = vi.fn(() => true);
    stops.push(router.block(shouldBlock));
    router.go(-2);
    expect([router.location.value.url, heard, shouldBlock.mock.calls.length]).toEqual(["/b", [], 1]);
    shouldBlock.mockReturnValue(false);
    router.back();
    expect(heard).toEqual(["/b > /a"]);
  });

  test("navigating inside an effect does not subscribe it", () => {
    const router = open("/");
    stops.push(router.onNavigate(() => router.location.value));
    const run = vi.fn(() => router.push("/from-effect"));
    stops.push(effect(run));
    router.push("/later");
    expect(run).toHaveBeenCalledTimes(1);
  });
});

test("pending lasts as long as tracked work, and settled outlasts failures", async () => {
  const router = createMemoryRouter();
  const first = Promise.resolve().then(() => router.track(Promise.reject(new Error("late"))));
  router.track(first);
  expect(router.pending.value).toBe(true);
  await router.settled();
  expect(router.pending.value).toBe(false);
});

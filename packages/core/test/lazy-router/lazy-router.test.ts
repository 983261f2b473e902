import { historyRouter, RegExpRoute } from "@wayside/core";
import { lazyRouter } from "@wayside/core/lazy-router";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { takeLogged } from "../../../tooling/test-setup.js";

// Scripts and page loads need a browser: see packages/e2e/test/lazy-router.test.ts.
const noScripts = { resolver: () => undefined };
const { settled } = historyRouter;

beforeEach(() => history.replaceState(null, "", "/start"));

afterEach(async () => {
  await settled();
  Reflect.deleteProperty(window, Symbol.for("wayside.lazy-router"));
  // A window's lazy router is never meant to stop listening.
  window[Symbol.for("wayside.session")]?.listeners.clear();
});

async function start(options = {}) {
  const defaultAction = vi.fn();
  const router = lazyRouter("/", { ...noScripts, defaultAction, ...options });
  router.on("/start", () => {});
  await settled();
  return { ...router, defaultAction };
}

test("the first call needs a default route on this origin, and later arguments are ignored", async () => {
  expect(() => lazyRouter()).toThrow("no-default-route");
  expect(() => lazyRouter("//other.example")).toThrow("external-url");
  const { push, defaultAction } = await start();
  expect(lazyRouter("/other", { defaultAction: () => {} })).toBe(lazyRouter());
  push("/unknown", 1);
  await settled();
  expect(defaultAction).toHaveBeenCalledExactlyOnceWith("/unknown", expect.anything(), 1);
});

test("the first location goes once to the most specific of the handlers added straight away", async () => {
  const [any, exact] = [vi.fn(), vi.fn()];
  const { on } = lazyRouter("/", noScripts);
  on("/:page", any);
  on("/start", exact);
  await settled();
  expect([any.mock.calls.length, exact.mock.calls.length]).toEqual([0, 1]);
});

test("a handler gets the path, the location with its parameters, and the state, before push returns", async () => {
  const { on, push } = await start();
  const handler = vi.fn();
  on("/users/:id", handler);
  push("/users/a%2Fb?q=1#top", { from: "list" });
  const location = { pathname: "/users/a%2Fb", search: "?q=1", hash: "#top", params: { id: "a/b" } };
  expect(handler.mock.calls).toEqual([["/users/a%2Fb", expect.objectContaining(location), { from: "list" }]]);
});

test("replace adds no entry", async () => {
  const { replace } = await start();
  const { length } = history;
  replace("/start?q=1");
  expect([history.length, location.search]).toEqual([length, "?q=1"]);
});

test("any route may stand for a pattern, and a handler can be removed", async () => {
  const { on, push, defaultAction } = await start();
  const handler = vi.fn();
  const stop = on(new RegExpRoute(/^\/n\/(\d+)$/), handler);
  push("/n/1");
  stop();
  push("/n/2");
  await settled();
  expect(handler.mock.calls.map(([, { params }]) => params)).toEqual([["1"]]);
  expect(defaultAction).toHaveBeenCalledOnce();
});

test("a handler added late gets the location that nothing has handled, and no other", async () => {
  const { on, push } = await start();
  const [late, later] = [vi.fn(), vi.fn()];
  push("/late", "state");
  await settled();
  on("/late", late);
  await settled();
  on("/late", later);
  await settled();
  expect([late.mock.calls.map((call) => call[2]), later.mock.calls]).toEqual([["state"], []]);
});

test("only the latest unknown path reaches the default action", async () => {
  const { push, defaultAction } = await start();
  push("/first");
  push("/second");
  await settled();
  expect(defaultAction.mock.calls.map(([path]) => path)).toEqual(["/second"]);
});

test("bad arguments throw and change nothing", async () => {
  const { on, push } = await start();
  expect(() => on("/a", undefined as never)).toThrow("bad-handler");
  expect(() => on("/:", () => {})).toThrow("bad-pattern");
  expect(() => push("//other.example")).toThrow("external-url");
  expect(location.pathname).toBe("/start");
});

test("a handler that throws is logged, and its path counts as handled", async () => {
  const { on, push, defaultAction } = await start();
  on("/broken", () => JSON.parse("{"));
  push("/broken");
  await settled();
  expect([takeLogged(), defaultAction.mock.calls]).toEqual([[expect.stringContaining("SyntaxError")], []]);
});

test.each(["//other.invalid/a.js", "data:text/javascript,"])("the script %s is refused", async (script) => {
  const { push, defaultAction } = await start({ resolver: () => script });
  push("/unknown");
  await settled();
  expect(takeLogged()).toEqual([expect.stringContaining("external-script")]);
  expect(defaultAction).toHaveBeenCalledOnce();
});

test("a default action that leads to another unknown path is stopped", async () => {
  const { push } = await start({ defaultAction: () => lazyRouter().replace("/missing") });
  push("/unknown");
  await settled();
  expect(takeLogged()).toEqual([expect.stringContaining("default-loop")]);
});

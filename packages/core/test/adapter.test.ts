import {
  createMemoryRouter,
  createOutlet,
  isSameEntry,
  lazy,
  outletsOf,
  PatternRoute,
  page,
  pageCalls,
  rootPlace,
  StaticRoute,
} from "@wayside/core";
import { expect, test, vi } from "vitest";

// These use only the deprecated adapter API, and pass on the release that it came from.

const idle = () => new Promise((resolve) => setImmediate(resolve));

function open(url: string, table, overrides = {}) {
  const router = createMemoryRouter({ url });
  const host = { router, ...overrides };
  const outlet = createOutlet();
  const onChange = vi.fn();
  const update = () => {
    const above = rootPlace(host, router.location.peek());
    outlet.update({ above, routed: above.routed, table, onChange });
  };
  router.onNavigate(update);
  update();
  return { router, host, outlet, onChange };
}

test("an outlet keeps its page until the next is ready, and nests", async () => {
  const load = async ({ params, searchParams, context }) => params.id + searchParams.get("q") + context;
  const user = page(new PatternRoute("/users/:id", true), { load, component: "User" as never });
  const { router, host, outlet, onChange } = open("/", [[new StaticRoute("/"), "home"], user], {
    context: "!",
  });
  router.push("/users/7/posts?q=a");
  expect([outlet.shown.outcome.value, outlet.current.busy, outlet.current.outcome]).toEqual([
    "home",
    true,
    undefined,
  ]);
  expect(isSameEntry(outlet.shown.match, outlet.current.match)).toBe(false);

  await router.settled();
  const { shown } = outlet;
  expect(onChange).toHaveBeenCalled();
  expect(shown.outcome).toMatchObject({ status: "ready", value: "User", props: { data: "7a!" } });
  expect([shown.host, shown.outlet, shown.params, shown.parent.routed.rest]).toEqual([
    host,
    outlet,
    { id: "7" },
    "/users/7/posts",
  ]);
  expect(pageCalls(router)).toMatchObject([
    { kind: "load", status: "done", reads: { search: "q=a", keys: ["q"] } },
  ]);

  const inner = createOutlet();
  inner.update({ above: shown, routed: shown.routed, table: [[new PatternRoute("/:tab"), "tab"]], onChange });
  expect([inner.shown.params, inner.shown.depth, inner.request.above === shown]).toEqual([
    { id: "7", tab: "posts" },
    2,
    true,
  ]);
  expect([...outletsOf(router)]).toEqual([outlet, inner]);
  inner.close();
  outlet.close();
  expect([outletsOf(router).size, pageCalls(router)]).toEqual([0, []]);
});

test("a host may stand in for loaders, take redirects and hold back a swap", async () => {
  const redirect = vi.fn();
  let isHeld = true;
  const table = [
    page(new StaticRoute("/"), { load: () => "own" }),
    page(new StaticRoute("/moved"), { guard: () => "/" }),
    [new StaticRoute("/next"), "next"],
  ];
  const load = (place) => `for ${place.match.route.source}`;
  const { router, outlet } = open("/", table, { redirect, load, delaySwap: () => isHeld });
  router.push("/moved");
  await router.settled();
  expect(redirect).toHaveBeenCalledWith("/", 302);
  router.push("/next");
  await idle();
  expect(outlet.shown.outcome.props.data).toBe("for /");
  isHeld = false;
  outlet.current.notify();
  await router.settled();
  expect(outlet.shown.outcome.value).toBe("next");
});

test("a table may hold a Deferred of its own, which may wrap a lazy one", async () => {
  const component = () => {};
  const code = lazy(async () => component);
  const opened = vi.fn();
  const wrapper = {
    openVisit(visit) {
      opened(visit.match.params.id);
      code.openVisit(visit);
    },
  };
  const { router, outlet } = open("/7", [[new PatternRoute("/:id"), wrapper]]);
  expect(router.pending.value).toBe(true);
  await router.settled();
  expect([outlet.shown.outcome.value, opened.mock.calls]).toEqual([component, [["7"]]]);

  outlet.fail("broken");
  await idle();
  expect(outlet.shown.outcome).toEqual({ status: "failed", value: "broken" });
  outlet.retry();
  expect(outlet.shown.outcome.value).toBe(component);
});

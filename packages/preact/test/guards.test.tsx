import { signal } from "@preact/signals";
import { lazy, PatternRoute, page, RouterView, revalidate, StaticRoute } from "@wayside/preact";
import { act } from "preact/test-utils";
import { expect, test, vi } from "vitest";
import { controlled, idle, mountAt, ShowError, says } from "./support.tsx";

const slots = {
  pending: says("pending"),
  fallback: says("missing"),
  denied: says("denied"),
  error: ShowError,
};
const view = (...routes) => (
  <RouterView routes={[[new StaticRoute("/"), says("home")], ...routes]} {...slots} />
);
const Layout = () => (
  <>
    layout/
    <RouterView {...slots} />
  </>
);
const secret = (guard, options = {}) =>
  page(new StaticRoute("/secret"), { guard, component: says("secret"), ...options });

test.each([
  [true, "secret"],
  [false, "denied"],
  [undefined, "denied"],
  [1, "denied"],
  [{}, "denied"],
  ["", "denied"],
  ["/", "home"],
  ["//other.example", "Wayside external-url: //other.example"],
])("a guard that gives %j leads to %j, at once or later", async (verdict, text) => {
  for (const guard of [() => verdict, async () => verdict]) {
    const load = vi.fn();
    const app = mountAt("/secret", view(secret(guard, { load })));
    await app.router.settled();
    expect([app.text(), load.mock.calls.length]).toEqual([text, verdict === true ? 1 : 0]);
  }
});

test("a throw shows `error`, and without `denied` a refusal shows `fallback`", () => {
  expect(mountAt("/secret", view(secret(() => JSON.parse("")))).find("button")).not.toBeNull();
  expect(
    mountAt("/secret", <RouterView routes={[secret(() => false)]} fallback={says("missing")} />).text(),
  ).toBe("missing");
});

test("guards run parent first, once each, before any code or data is fetched", async () => {
  const guard = controlled();
  const fetched = vi.fn(async () => Layout);
  const children = [secret((args) => guard(args), { load: fetched })];
  const app = mountAt(
    "/a/secret",
    view(page(new StaticRoute("/a", true), { guard, lazy: fetched, load: fetched, children })),
  );
  expect(guard.calls).toHaveLength(1);
  await guard.calls[0].resolve(true);
  expect([guard.calls.length, fetched.mock.calls.length]).toEqual([2, 0]);
  await guard.calls[1].resolve(true);
  expect([app.text(), guard.calls.length, fetched.mock.calls.length]).toEqual(["layout/secret", 2, 3]);
});

test("a denied child is shown as denied inside its parent, and nothing of it is fetched", async () => {
  const load = vi.fn();
  const app = mountAt(
    "/a/secret",
    view(page(new StaticRoute("/a", true), { component: Layout, children: [secret(() => false, { load })] })),
  );
  await idle();
  expect([app.text(), load.mock.calls]).toEqual(["layout/denied", []]);
});

test("a guard runs on every navigation at or below it, and an undeclared child waits for it", async () => {
  const guard = controlled();
  const load = vi.fn();
  const inner = [page(new PatternRoute("/:tab"), { load })];
  const Doc = () => <RouterView routes={inner} />;
  const app = mountAt("/doc/1", view(page(new PatternRoute("/doc/:id", true), { guard, component: Doc })));
  for (const [index, url] of ["/doc/2", "?q=1", "/doc/2/tab"].entries()) {
    await guard.calls[index].resolve(true);
    await app.go(url);
  }
  expect([guard.calls.length, load.mock.calls.length]).toEqual([4, 0]);
  await guard.calls[3].resolve(true);
  expect(load).toHaveBeenCalledTimes(1);
});

test("a guard runs again when a signal that it read changes, until its page is left", async () => {
  const level = signal(1);
  const guard = vi.fn(() => level.value > 0);
  const load = vi.fn();
  const app = mountAt("/secret", view(secret(guard, { load })));
  const seen = [];
  for (const next of [2, 0, 1]) {
    level.value = next;
    await idle();
    seen.push([app.text(), load.mock.calls.length]);
  }
  expect(seen).toEqual([
    ["secret", 1],
    ["denied", 1],
    ["secret", 2],
  ]);

  await app.go("/");
  guard.mockClear();
  level.value = 5;
  expect(guard).not.toHaveBeenCalled();
});

test.each(["stays", "leaves"])(
  "on sign-out the page goes at once, though the user %s and the next page is slow",
  async (how) => {
    const session = signal({ name: "ann" });
    const slow = [new PatternRoute("/:any"), lazy(controlled())];
    const app = mountAt(
      "/secret",
      view(
        secret(() => !!session.value || "/login", { component: () => session.value.name }),
        slow,
      ),
    );
    if (how === "leaves") await app.go("/elsewhere");
    expect(app.text()).toBe("ann");
    session.value = null;
    await idle();
    expect([app.text(), app.router.location.value.path]).toEqual([
      "pending",
      how === "leaves" ? "/elsewhere" : "/login",
    ]);
  },
);

test("when a parent and its child both turn, the parent's redirect is the one followed", async () => {
  const isIn = signal(true);
  const inner = [secret(() => isIn.value || "/child-says")];
  const Parent = () => <RouterView routes={inner} />;
  const app = mountAt(
    "/a/secret",
    view(page(new StaticRoute("/a", true), { guard: () => isIn.value || "/parent-says", component: Parent })),
  );
  isIn.value = false;
  await idle();
  expect(app.router.location.value.path).toBe("/parent-says");
});

test("a verdict that went out of date while it was on its way does not admit", async () => {
  const isIn = signal(true);
  const wait = controlled();
  const guard = () => {
    const verdict = isIn.value;
    return wait().then(() => verdict);
  };
  const app = mountAt("/secret", view(secret(guard)));
  isIn.value = false;
  await wait.calls[0].resolve();
  expect(app.text()).toBe("pending");
  await wait.calls[1].resolve();
  expect(app.text()).toBe("denied");
});

test.each([() => "/secret", async () => "/secret"])(
  "a guard that redirects to itself is a clear error",
  async (guard) => {
    const app = mountAt("/", view(secret(guard)));
    app.router.push("/secret");
    await app.router.settled();
    expect(app.text()).toBe("Wayside too-many-redirects: /secret");
    app.router.back();
    await idle();
    expect(app.text()).toBe("home");
  },
);

test("a page that is ready but not yet rendered waits for a guard that is asked again", async () => {
  const isIn = signal(true);
  const [wait, Secret] = [controlled(), vi.fn(says("secret"))];
  const guard = () => (isIn.value ? true : wait());
  const load = controlled();
  const app = mountAt("/secret", view(secret(guard, { load, component: Secret })));
  // `act` holds the render back.
  await act(async () => {
    await load.calls[0].resolve();
    isIn.value = false;
  });
  expect([app.text(), Secret.mock.calls]).toEqual(["pending", []]);
});

test("below a page that has just been refused, nothing loads unless it is admitted again", async () => {
  const isIn = signal(true);
  const load = vi.fn();
  const inner = [secret(undefined, { load })];
  const Parent = () => <RouterView routes={inner} />;
  const app = mountAt(
    "/a/secret",
    view(page(new StaticRoute("/a", true), { guard: () => isIn.value, component: Parent })),
  );
  for (const isBack of [true, false]) {
    isIn.value = false;
    void revalidate(app.router);
    isIn.value = isBack;
    await idle();
    expect(load).toHaveBeenCalledTimes(2);
  }
});

test("a guard written inline is asked again when it is rewritten", () => {
  const Secret = says("secret");
  const viewFor = (isAdmin: boolean) => view(secret(() => isAdmin, { component: Secret }));
  const app = mountAt("/secret", viewFor(true));
  app.show(viewFor(false));
  expect(app.text()).toBe("denied");
});

test("one guard on two levels that take no path is asked about each", () => {
  const guard = ({ params }) => !("tab" in params);
  const children = [page(new PatternRoute("/:tab?"), { guard, component: says("child") })];
  expect(
    mountAt("/a", view(page(new StaticRoute("/a", true), { guard, component: Layout, children }))).text(),
  ).toBe("layout/denied");
});

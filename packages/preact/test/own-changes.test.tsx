import {
  createMemoryRouter,
  lazy,
  page,
  RouterProvider,
  RouterView,
  redirect,
  revalidate,
  StaticRoute,
} from "@wayside/preact";
import { useState } from "preact/hooks";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { controlled, idle, mount, mountAt, ShowData, ShowError, says } from "./support.tsx";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "setInterval", "clearInterval"] }));

const sleep = (time = 20) => new Promise((resolve) => setTimeout(resolve, time));
async function pass(time: number) {
  for (let passed = 0; passed < time; passed += 10) await idle().then(() => vi.advanceTimersByTime(10));
  await idle();
}

let serial = 0;
const freshUser = () => ({ name: "ann", token: `t${++serial}` });
const [Home, Page] = [says("home"), says("page")];

/** Goes to a page in an app that keeps a value in state, and whose context is `{ value, set }`. */
function open(
  { guard, load }: { guard?; load? },
  { first = null, more = () => ({}), isInline = false } = {},
) {
  const router = createMemoryRouter();
  const called = vi.fn((work, args) => work(args));
  const table = () => [
    [new StaticRoute("/"), Home],
    page(new StaticRoute("/a"), {
      guard: guard && ((args) => called(guard, args)),
      load: load && ((args) => called(load, args)),
      component: load ? ShowData : Page,
    }),
  ];
  const routes = table();
  const app = { router, calls: called.mock.calls, set(_: unknown) {}, text: () => container.textContent };
  function App() {
    const [value, set] = useState(first);
    app.set = set;
    return (
      <RouterProvider router={router} context={{ value, set, ...more() }}>
        <RouterView
          routes={isInline ? table() : routes}
          inputs={[]}
          denied={says("denied")}
          error={ShowError}
        />
      </RouterProvider>
    );
  }
  const container = mount(<App />);
  router.push("/a");
  return app;
}

/** A guard or loader that takes these steps, with a wait between each two. */
const taking =
  (answer: unknown, ...steps: ((args) => unknown)[]) =>
  async (args) => {
    args.context;
    for (const [index, step] of steps.entries()) {
      if (index) await sleep();
      step(args);
    }
    return answer;
  };
const nothing = () => {};
const refresh = ({ context }) => context.set(freshUser());
const store = (value: () => unknown) => (args) => args.context.set(value());
const again = ({ router }) => void revalidate(router);
const poll = ({ router }) => void revalidate(router, { background: true });
const withSignOut = { more: () => ({ signOut() {} }) };

describe("a call that puts itself out of date gets its page", () => {
  test.each([
    ["a guard stores a fresh token", { guard: taking(true, nothing, refresh) }, {}, 4],
    ["in an inline table", { guard: taking(true, nothing, refresh) }, { isInline: true }, 4],
    ["and then waits again", { guard: taking(true, nothing, refresh, nothing) }, {}, 6],
    ["before it waits", { guard: taking(true, refresh, nothing) }, {}, 6],
    ["without waiting", { guard: (args) => refresh(args) ?? true }, {}, 4],
    [
      "an equal user, beside an inline function",
      {
        guard: taking(
          true,
          nothing,
          store(() => ({ id: 1 })),
        ),
      },
      withSignOut,
      3,
    ],
    [
      "a loader raises and lowers a flag",
      {
        load: taking(
          "page",
          store(() => true),
          store(() => false),
        ),
      },
      { first: false },
      1,
    ],
    [
      "that began as null",
      {
        load: taking(
          "page",
          store(() => true),
          store(() => false),
        ),
      },
      {},
      2,
    ],
    ["a loader stores a fresh token", { load: taking("page", nothing, refresh) }, {}, 4],
    ["a guard revalidates after a wait", { guard: taking(true, nothing, again) }, {}, 3],
    ["before one", { guard: taking(true, again, nothing) }, {}, 5],
    ["between two", { guard: taking(true, nothing, again, nothing) }, {}, 5],
    ["a loader revalidates", { load: taking("page", nothing, again) }, {}, 3],
    ["in the background", { load: taking("page", nothing, poll) }, {}, 3],
  ])("%s", async (_, options, how, count) => {
    const app = open(options, how);
    await pass(1000);
    expect([app.text(), app.calls.length, app.router.pending.value]).toEqual(["page", count, false]);
  });

  test.each([
    ["the context", refresh, 18],
    ["a revalidation", again, 17],
  ])("though its data differs each time, and %s changes midway", async (_, step, count) => {
    const app = open({ load: (args) => taking(++serial, nothing, step, nothing)(args) });
    await pass(1000);
    expect([app.text(), app.calls.length]).toEqual([expect.stringMatching(/^\d+$/), count]);
  });

  test("or a clear error, if its changes never repeat", async () => {
    const app = open({
      guard: taking(
        true,
        nothing,
        store(() => ({ [++serial]: 1 })),
      ),
    });
    await pass(1000);
    expect([app.text(), app.calls.length]).toEqual(["Wayside restless-guard: /a", 49]);
  });
});

test.each([
  ["a guard", { guard: taking("/", nothing, refresh) }],
  ["a guard that waits again", { guard: taking("/", nothing, refresh, nothing) }],
  ["a loader", { load: taking(redirect("/"), refresh, refresh) }],
])("%s that signs in and redirects is called once", async (_, options) => {
  for (const isInline of [false, true]) {
    const app = open(options, { isInline });
    await pass(200);
    expect([app.router.location.value.path, app.calls.length]).toEqual(["/", 1]);
  }
});

test.each([
  ["revalidates", (args) => [refresh(args), again(args)]],
  ["revalidates in the background", poll],
])("a guard that %s and redirects is called once", async (_, step) => {
  const app = open({ guard: taking("/", nothing, step) });
  await pass(200);
  expect([app.router.location.value.path, app.calls.length]).toEqual(["/", 1]);
});

test("a poll leaves a sign-in guard to finish", async () => {
  const app = open({ guard: taking("/", nothing, nothing, refresh) });
  await pass(10);
  poll(app);
  await pass(200);
  expect([app.router.location.value.path, app.calls.length]).toEqual(["/", 1]);
});

test("a role that is taken away refuses, however often the guard has stored a token", async () => {
  for (const number of [1, 2, 3]) {
    async function guard({ context: { value, set } }) {
      await sleep();
      set((now) => ({ ...now, token: ++serial }));
      return value.role === "admin";
    }
    const app = open({ guard }, { first: { role: "admin", token: 0 } });
    while (app.calls.length < number) await pass(10);
    app.set((now) => ({ ...now, role: "guest" }));
    for (let turn = 0; turn < 20; turn++) await pass(10).then(() => expect(app.text()).not.toBe("page"));
    expect(app.text()).toBe("denied");
  }
});

test.each([1, 2, 3])(
  "a sign-out refuses in call %i of a guard that keeps storing a token",
  async (number) => {
    async function guard({ context: { value, set } }) {
      await sleep();
      set((now) => now && freshUser());
      return !!value;
    }
    const app = open({ guard }, { first: freshUser() });
    while (app.calls.length < number) await pass(10);
    app.set(null);
    for (let turn = 0; turn < 20; turn++) await pass(10).then(() => expect(app.text()).not.toBe("page"));
    expect(app.text()).toBe("denied");
  },
);

test("a loader ends on the last of many changes that others make while it runs", async () => {
  const load = ({ context: { value } }) => sleep(50).then(() => value);
  const app = open({ load }, { first: "" });
  for (let length = 1; length <= 15; length++) await pass(20).then(() => app.set("x".repeat(length)));
  await pass(200);
  expect(app.text()).toBe("x".repeat(15));
});

test.each([
  ["loader", { load: () => sleep(300).then(() => "page") }, 800],
  ["guard", { guard: () => sleep(300).then(() => true) }, 2600],
])("a page whose %s is slower than the polling arrives, and is asked again", async (_, options, time) => {
  const app = open(options);
  setInterval(() => poll(app), 200);
  await pass(time);
  expect(app.text()).toBe("page");
  const count = app.calls.length;
  for (let turn = 0; turn < 100; turn++) await pass(200).then(() => expect(app.text()).toBe("page"));
  expect(app.calls.length).toBeGreaterThan(count + 20);
});

test("a revalidation that has had to wait for a loader still loads again", async () => {
  const load = controlled();
  const app = open({ load });
  await idle();
  for (const _ of [1, 2]) {
    poll(app);
    await idle();
  }
  const last = revalidate(app.router, { background: true });
  await load.calls[2].resolve("old");
  expect(app.text()).toBe("old");
  await load.calls[3].resolve("new");
  await last;
  expect(app.text()).toBe("new");
});

test("a `lazy` may be kept in state", async () => {
  const Later = lazy(async () => Page);
  function App() {
    const [Kept] = useState(Later);
    return <RouterView routes={[[new StaticRoute("/"), Kept]]} />;
  }
  const app = mountAt("/", <App />);
  await idle();
  expect(app.text()).toBe("page");
});

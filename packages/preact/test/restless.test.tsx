import {
  createMemoryRouter,
  page,
  RouterProvider,
  RouterView,
  StaticRoute,
  useRouter,
} from "@wayside/preact";
import { useState } from "preact/hooks";
import { expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { controlled, idle, mount, mountAt, ShowData, says } from "./support.tsx";

const root = new StaticRoute("/");

/** Mounts a page below a provider whose context is made from its state, in each render. */
function mountWithState(options, contextFor) {
  const router = createMemoryRouter();
  const routes = [page(root, { component: ShowData, ...options })];
  let set: (state: object) => void;
  function App() {
    const [state, setState] = useState({});
    set = setState;
    return (
      <RouterProvider router={router} context={contextFor(state, setState)}>
        <RouterView routes={routes} denied={says("denied")} />
      </RouterProvider>
    );
  }
  const container = mount(<App />);
  return { router, text: () => container.textContent, set: (state) => set(state) ?? idle() };
}

/** Stops a loop, so that a test of one ends. */
const atMost = (count: number, work) => {
  const limited = vi.fn(async (args) =>
    limited.mock.calls.length > count ? new Promise(() => {}) : work(args),
  );
  return limited;
};

test("a guard that stores the user in the context comes to rest, and still minds what it read", async () => {
  const guard = atMost(9, async ({ context }) => {
    await null;
    if (context.isLocked) return false;
    context.set({ user: { name: "ada" } });
    return true;
  });
  const app = mountWithState({ guard, component: says("in") }, (state, set) => ({
    ...state,
    set,
    logOut() {},
  }));
  await idle();
  expect([app.text(), guard.mock.calls.length]).toEqual(["in", 2]);
  await app.set({ isLocked: true });
  expect(app.text()).toBe("denied");
});

test("a loader ends although a key that it does not read keeps changing", async () => {
  const request = controlled();
  const load = ({ context }) => request(context.org);
  const app = mountWithState({ load }, (state) => ({ org: "a", ...state }));
  for (const now of [1, 2, 3]) await app.set({ now });
  await request.calls[1].resolve("data");
  expect([app.text(), request.calls.length]).toEqual(["data", 2]);
  await app.set({ org: "b" });
  expect(request.calls.map(({ args }) => args)).toEqual(["a", "a", "b"]);
});

test.each([
  ["spreads", (context) => ({ ...context })],
  ["looks into", (context) => "now" in context],
])("a loader that %s the context depends on all of it", async (_, read) => {
  const request = controlled();
  const app = mountWithState({ load: ({ context }) => request(read(context)) }, (state) => state);
  for (const state of [{ a: 1 }, { a: 1, now: 1 }]) await app.set(state);
  expect(request.calls).toHaveLength(3);
});

test("a guard that keeps remaking a function that it calls is warned of", async () => {
  const guard = atMost(30, async ({ context }) => {
    await null;
    context.set({});
    return true;
  });
  mountWithState({ guard }, (_, set) => ({ set: (state) => set(state) }));
  await idle();
  expect(takeLogged()).toEqual([expect.stringContaining("restless-context")]);
});

test("an inline function in `inputs` does not load for ever in an app that shows pending", async () => {
  const load = atMost(20, () => "data");
  const inner = [page(root, { load, component: ShowData })];
  const routes = [[root, () => <RouterView routes={inner} />]];
  const App = () => [
    useRouter().pending.value && "…",
    <RouterView key="view" routes={routes} inputs={[() => {}]} />,
  ];
  const app = mountAt("/", <App />);
  await idle();
  expect(app.text()).toBe("data");
  expect(load.mock.calls.length).toBeLessThan(5);
});

test("a router with a wrapped `track` comes to rest under an inline guard", async () => {
  const inner = createMemoryRouter();
  const router = { ...inner, track: (work) => inner.track(work) };
  const guard = atMost(20, () => true);
  const component = says("in");
  const App = () => (
    <RouterProvider router={router}>
      {router.pending.value && "…"}
      <RouterView routes={[page(root, { guard: (args) => guard(args), component })]} />
    </RouterProvider>
  );
  const container = mount(<App />);
  await idle();
  expect(container.textContent).toBe("in");
  expect(guard.mock.calls.length).toBeLessThan(5);
});

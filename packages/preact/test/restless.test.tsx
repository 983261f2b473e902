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

test("after a restart, a guard still minds what it knows only through an instance in the context", async () => {
  const auth = new Map([["user", "ada"]]);
  const answer = controlled();
  const guard = ({ context }) => context.auth.has("user") && answer();
  const app = mountWithState({ guard, component: says("secret") }, (state) => ({
    user: "ada",
    auth,
    ...state,
  }));
  await app.set({ theme: "dark" });
  await answer.calls[0].resolve(true);
  await answer.calls[1].resolve(true);
  expect(app.text()).toBe("secret");
  auth.clear();
  await app.set({ theme: "dark", user: undefined });
  expect(app.text()).toBe("denied");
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

test("a function in `inputs` that is made only for a new value sets pending", async () => {
  const load = controlled();
  const routes = [page(root, { load, component: ShowData })];
  const viewFor = (org: string) => <RouterView routes={routes} inputs={[() => org]} />;
  const app = mountAt("/", viewFor("a"));
  await load.calls[0].resolve("a");
  app.show(viewFor("b"));
  await idle();
  expect(app.router.pending.value).toBe(true);
});

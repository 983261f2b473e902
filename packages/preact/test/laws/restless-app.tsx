import { signal } from "@preact/signals";
import {
  createMemoryRouter,
  page,
  RouterProvider,
  RouterView,
  redirect,
  revalidate,
  StaticRoute,
} from "@wayside/preact";
import { render } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** More calls than any app here may make for one event. Past it they stop, so that a failing case ends. */
export const BUDGET = 400;

/** An app whose guards, loaders and effects change what they depend on: a layout, a page in it, and one beside it. */
export function openRestless(shape) {
  const router = createMemoryRouter({ url: "/out" });
  const session = signal(0);
  const waits: { go(): void; signal: AbortSignal }[] = [];
  const wait = (signal) => new Promise<void>((go) => waits.push({ go, signal }));
  const world = { calls: 0, redirects: 0, hasCookie: true };
  let count = 0;
  let latest: object;
  let update: (change: (state) => object) => void;
  const set = (changes: object) => update((state) => ({ ...state, ...changes }));

  const deeds = {
    nothing() {},
    token: () => set({ token: ++count }),
    profile: () => set({ profile: { name: "ann", seen: new Date(++count) } }),
    equal: () => set({ settings: { theme: "dark" } }),
    log: () => update((state) => ({ ...state, log: [...state.log, ++count] })),
    busy: () => set({ isBusy: true }),
    idle: () => set({ isBusy: false }),
    toggle: () => update((state) => ({ ...state, isOn: !state.isOn })),
    inputs: () => set({ input: ++count }),
    signal() {
      session.value = ++count;
    },
    revalidate: () => void revalidate(router),
    background: () => void revalidate(router, { background: true }).catch(() => {}),
  };

  /** Does each of its deeds, with a wait between one and the next. */
  function callFor(part, answer) {
    if (!part) return;
    return (args) => {
      if (++world.calls > BUDGET) return new Promise(() => {});
      if (part.deeds.includes("signal")) session.value;
      const known = { ...(shape.readsContext ? args.context.state : latest), hasCookie: world.hasCookie };
      const step = ([deed, ...rest]) => {
        deeds[deed]();
        if (rest.length) return wait(args.signal).then(() => step(rest));
        if (!part.redirects) return answer(known, part);
        world.redirects++;
        throw redirect("/out");
      };
      return step(part.deeds);
    };
  }
  const optionsFor = ({ guard, loader }) => ({
    guard: callFor(guard, ({ user, role, hasCookie }) => !!user && role === "admin" && hasCookie),
    load: callFor(loader, ({ user }, { isFresh }) => `${user} ${isFresh ? ++count : ""}`),
  });

  function useDeed(deed: string) {
    useLayoutEffect(() => void (world.calls > BUDGET || deeds[deed]()), []);
  }
  function Inner({ data }) {
    useDeed(shape.inner.effect);
    return <p>inner {data}</p>;
  }
  const innerTable = () => [page(new StaticRoute("/in"), { ...optionsFor(shape.inner), component: Inner })];
  const fixedInner = innerTable();
  function Layout({ data }) {
    useDeed(shape.layout.effect);
    const routes = shape.isInline ? innerTable() : fixedInner;
    return (
      <main>
        layout {data} <RouterView routes={shape.isDeclared ? undefined : routes} {...slots} />
      </main>
    );
  }
  const Out = () => <p>out</p>;
  const table = () => [
    [new StaticRoute("/out"), Out],
    page(new StaticRoute("/a", true), {
      ...optionsFor(shape.layout),
      component: Layout,
      children: shape.isDeclared ? innerTable() : undefined,
    }),
  ];
  const fixed = table();
  const slots = {
    pending: <p>pending</p>,
    denied: <p>denied</p>,
    error: ({ error }) => <p>error {error.code}</p>,
  };

  function App() {
    const [{ input, ...state }, setState] = useState({ user: "ann", role: "admin", log: [], input: 0 });
    [latest, update] = [state, setState];
    return (
      <RouterProvider router={router} context={{ state, signOut: shape.hasInlineFunction && (() => {}) }}>
        {shape.showsPending && router.pending.value && <progress />}
        <RouterView routes={shape.isInline ? table() : fixed} inputs={[input]} {...slots} />
      </RouterProvider>
    );
  }
  const container = document.createElement("div");
  render(<App />, container);

  return {
    router,
    world,
    waits,
    text: () => container.textContent as string,
    close: () => render(null, container),
    /** The ways in which a user loses access. */
    lose: {
      user: () => set({ user: null }),
      role: () => set({ role: "guest" }),
      cookie() {
        world.hasCookie = false;
        void revalidate(router);
      },
    },
  };
}

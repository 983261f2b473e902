import fc from "fast-check";
import { options, render } from "preact";
import { expect, vi } from "vitest";
import { idle, markupOf } from "../support.tsx";
import { createApp, createWorld } from "./app.tsx";
import { importsOf, type Library, today } from "./library.ts";

/** What has been thrown out of a render. Noting it lets a failing case be shrunk. */
const crashes: unknown[] = [];
options.debounceRendering = (flush) =>
  queueMicrotask(() => {
    try {
      flush();
    } catch (error) {
      crashes.push(error);
    }
  });

export const urlOf = ({ path, search, hash }) => path + search + hash;

/** Answers everything that the world is being asked, until nothing more is. `onRest` comes before each answer. */
export async function drain(world, isDone = () => true, onRest = () => {}) {
  for (let turn = 0; turn < 200; turn++) {
    await idle();
    if (world.hasMetPreactBug) crashes.length = 0;
    fc.pre(!world.hasMetPreactBug);
    if (crashes.length)
      throw new Error(`A render threw ${crashes.splice(0).map((error) => error?.stack ?? error)}`);
    if (!world.waits.length && isDone()) return;
    onRest();
    world.answer();
  }
  world.isLooping = true;
}

/** The document's title, and the tags that Heads have put beside it. */
export const headNow = () =>
  [document.title, ...[...document.head.querySelectorAll("meta")].map(markupOf).sort()].join();

/** What a user or the app's own code could notice now. */
function observe(router, container, world) {
  const { url, state } = router.location.peek();
  const [markup, head] = [markupOf(container), markupOf(document.head)];
  return { url, state, markup, head, isPending: router.pending.peek(), ...structuredClone(world.counts) };
}

/** For each provider, the props that start it at an address. A MemoryRouter cannot start with state. */
const starters = {
  RouterProvider({ createMemoryRouter }, { base, url, state }) {
    const router = createMemoryRouter({ base });
    router.replace(url, { state });
    return { router };
  },
  MemoryRouter: (_, { base, url }) => ({ base, url: base + url }),
  // The window outlives a run. Were its entry written behind the router's back, the last run's state could stay.
  HistoryRouter({ historyRouter }, { base, url, state }) {
    historyRouter.replace(base + url, { state });
    return { base };
  },
  HashRouter: ({ historyRouter }, { url, state }) => void historyRouter.replace(`/#${url}`, { state }),
};

/** Clicks an element, and tells whether the app took the click. If not, it goes nowhere. */
function click(element: HTMLElement) {
  let isTaken = false;
  const stop = (event: Event) => {
    isTaken = event.defaultPrevented;
    event.preventDefault();
  };
  window.addEventListener("click", stop);
  element.click();
  window.removeEventListener("click", stop);
  return isTaken;
}

/** Opens an app that is made of `library`, by default in a memory router. */
export function open(
  shape,
  world,
  { url = "/", state = undefined, library = today, provider = "RouterProvider", base = "" } = {},
) {
  const { preload, revalidate, useRouter, [provider]: Provider } = importsOf(library, "shell");
  const ownProps = starters[provider](library, { base, url, state });
  const usesWindow = provider === "HistoryRouter" || provider === "HashRouter";
  let router: ReturnType<typeof useRouter>;
  function FindRouter({ children }) {
    router = useRouter();
    return children;
  }
  const Host = ({ children, ...props }) => (
    <Provider {...props} {...ownProps}>
      <FindRouter>{children}</FindRouter>
    </Provider>
  );
  const container = document.body.appendChild(document.createElement("div"));
  const app = createApp(shape, world, Host, library);
  const show = () => render(app.render(), container);
  show();
  const clicksTaken: boolean[] = [];

  const actions = {
    push: ({ target }) => router.push(urlOf(target), { state: target.state }),
    replace: ({ target }) => router.replace(urlOf(target), { state: target.state }),
    preload: ({ target }) => preload(router, urlOf(target)),
    // The window's history holds the entries of earlier runs.
    go: ({ delta }) => usesWindow || router.go(delta),
    click({ on, which }) {
      const all = container.querySelectorAll(on);
      if (all.length) clicksTaken.push(click(all[which % all.length]));
    },
    answer: ({ which }) => world.answer(which),
    render: show,
    tenant() {
      app.setTenant(world.tenant === "a" ? "b" : "a");
      if (shape.table !== "signal") show();
    },
    user() {
      world.user = world.user === "ann" ? "bob" : "ann";
      show();
    },
    "sign-out"() {
      world.user = null;
      show();
    },
    signal() {
      world.isIn.value = !world.isIn.peek();
    },
    cookie() {
      world.hasCookie = !world.hasCookie;
      revalidate(router);
    },
    time: () => vi.advanceTimersByTime(100),
    only: () => revalidate(router, { only: [app.someLoader()] }),
    action: ({ changesData = true }) => app.save(changesData),
    background() {
      world.version++;
      revalidate(router, { background: true }).catch(() => {});
    },
    data() {
      world.version++;
      revalidate(router);
    },
  };

  return {
    router,
    container,
    act: (event) => void actions[event.type](event),
    observe: () => ({
      ...observe(router, container, world),
      address: usesWindow ? location.href : undefined,
      stored: usesWindow ? history.state?.wayside?.state : undefined,
      clicksTaken: [...clicksTaken],
      isLooping: world.isLooping,
    }),
    /** Where the app comes to rest. */
    async settle() {
      await drain(world);
      const { url, state } = router.location.peek();
      const { isLooping } = world;
      return {
        url,
        state,
        screen: markupOf(container) + headNow(),
        isPending: router.pending.peek(),
        isLooping,
      };
    },
    close() {
      render(null, container);
      container.remove();
    },
  };
}

/** Plays `sequence` on an app that opens at `first`, and gives what there was to see along the way. */
export async function stepsOf(library: Library, shape, host, first, sequence) {
  document.head.innerHTML = "";
  const world = createWorld();
  const app = open(shape, world, { url: urlOf(first), state: first.state, library, ...host });
  const steps = [];
  const look = (after: string) => void steps.push({ after, ...app.observe() });
  async function settle(after: string) {
    await drain(world, undefined, () => look(`${after}, waiting`));
    look(`${after}, settled`);
  }
  try {
    look("opening");
    for (const [index, [event, pause]] of sequence.entries()) {
      const after = `event ${index} (${event.type})`;
      app.act(event);
      // The address changes at once. How many microtasks the screen takes is not promised.
      const { url, state } = app.router.location.peek();
      steps.push({ after, url, state });
      if (pause === "microtask") await undefined;
      if (pause === "rest") await idle().then(() => look(`${after}, at rest`));
      if (pause === "settle") await settle(after);
    }
    await settle("the end");
    return steps;
  } finally {
    app.close();
    vi.runAllTimers();
    await idle();
  }
}

/** Runs `work` on a copy of the app of its own, as another process would. */
async function withApp(library: Library, shape, world, work) {
  const app = createApp(shape, world, importsOf(library, "shell").HistoryRouter, library);
  let result: unknown[] | undefined;
  const running = work(app.render(), app.routes()).then((value) => {
    result = [value];
  });
  await Promise.all([running, drain(world, () => !!result)]);
  expect(world.isLooping).toBe(false);
  return result[0];
}

/** A server's response to one request, and the calls that it took. */
export async function respond(library: Library, shape, person, url: string) {
  const world = createWorld(person);
  const response = await withApp(library, shape, world, (app) => library.server.renderRoute(app, { url }));
  return { response, counts: world.counts };
}

/** Where a browser at `to` comes to rest when `start` has taken over a server's response. */
export async function inBrowser(library: Library, shape, person, to, response, start) {
  const { html = "", script = "", head = "" } = response;
  library.historyRouter.replace(urlOf(to), { state: to.state });
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = html + script;
  document.head.innerHTML = head;
  const served = [...container.querySelectorAll("*")];
  const world = createWorld(person);
  try {
    await withApp(library, shape, world, async (app, routes) => start(app, container, { routes }, world));
    return {
      ...observe(library.historyRouter, container, world),
      screen: markupOf(container) + headNow(),
      /** How many of the server's elements were adopted. */
      kept: served.filter((element) => container.contains(element)).length,
    };
  } finally {
    render(null, container);
    container.remove();
    await drain(createWorld());
  }
}

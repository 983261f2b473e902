import { createMemoryRouter, preload, RouterProvider, revalidate } from "@wayside/preact";
import fc from "fast-check";
import { options, render } from "preact";
import { vi } from "vitest";
import { idle } from "../support.tsx";
import { createApp } from "./app.tsx";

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

/** Answers everything that the world is being asked, until nothing more is. */
export async function drain(world, isDone = () => true) {
  for (let turn = 0; turn < 200; turn++) {
    await idle();
    if (world.hasMetPreactBug) crashes.length = 0;
    fc.pre(!world.hasMetPreactBug);
    if (crashes.length)
      throw new Error(`A render threw ${crashes.splice(0).map((error) => error?.stack ?? error)}`);
    if (!world.waits.length && isDone()) return;
    world.answer();
  }
  world.isLooping = true;
}

/** An element's markup, with its attributes in order. Preact empties some that it removes. */
export function markupOf(node) {
  if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : "";
  const attributes = [...node.attributes]
    .filter(({ value }) => value)
    .map(({ name, value }) => ` ${name}="${value}"`)
    .sort();
  return `<${node.localName}${attributes.join("")}>${[...node.childNodes].map(markupOf).join("")}</>`;
}

/** The document's title, and the tags that Heads have put beside it. */
export const headNow = () =>
  [document.title, ...[...document.head.querySelectorAll("meta")].map(markupOf).sort()].join();

/** Opens an app in a memory router. */
export function open(shape, world, { url = "/", state = undefined } = {}) {
  const router = createMemoryRouter();
  router.replace(url, { state });
  const container = document.createElement("div");
  const app = createApp(shape, world, (props) => <RouterProvider {...props} router={router} />);
  const show = () => render(app.render(), container);
  show();

  const actions = {
    push: ({ target }) => router.push(urlOf(target), { state: target.state }),
    replace: ({ target }) => router.replace(urlOf(target), { state: target.state }),
    preload: ({ target }) => preload(router, urlOf(target)),
    go: ({ delta }) => router.go(delta),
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
    close: () => render(null, container),
  };
}

import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { takeLogged } from "../../../tooling/test-setup.ts";
import { idle } from "../support.tsx";
import { admits, createWorld } from "./app.tsx";
import { apps, events, patience, runs, target } from "./arbitraries.ts";
import { open, urlOf } from "./play.tsx";

const at = (path: string, state?: string) => ({ path, search: "", hash: "", state });
const plain = { tabs: [{}, {}], other: {}, innerSlots: [], suspense: "absent" };
const loader = (...reads: string[]) => ({ reads, mishap: "none", waits: false });

/** Cases that are too rare for a short run to generate. */
const examples = [
  // A nested view follows a navigation that was made while a Suspense hid it.
  [
    {
      ...plain,
      table: "factory",
      suspense: "provider",
      skipsTabs: true,
      layout: { loader: loader("state") },
      tabs: [{}, { suspends: true }],
    },
    at("/"),
    [
      [{ type: "push", target: at("/doc/2/b") }, "rest"],
      [{ type: "push", target: at("/doc/1/b", "s") }, "none"],
    ],
  ],
  // A redirect that a new context causes is not overtaken by the render that shows `pending`.
  [
    {
      ...plain,
      table: "inline",
      isDeclared: true,
      showsPending: true,
      layout: { loader: { ...loader("context"), mishap: "redirect" } },
      tabs: [{ guard: { asks: "context", refusal: "deny", waits: true } }, {}],
    },
    at("/"),
    [
      [{ type: "push", target: at("/doc/2/a") }, "settle"],
      [{ type: "user" }, "none"],
    ],
  ],
  // A declared child's failure goes with the table that it came from.
  [
    {
      ...plain,
      table: "factory",
      isDeclared: true,
      layout: {},
      tabs: [{ loader: { ...loader(), mishap: "throw" } }, {}],
    },
    at("/"),
    [
      [{ type: "tenant" }, "none"],
      [{ type: "push", target: at("/doc/2/a") }, "rest"],
      [{ type: "tenant" }, "none"],
    ],
  ],
  // A loader's failure takes the place of a page that has suspended, as its layout renders too.
  [
    {
      ...plain,
      table: "module",
      suspense: "provider",
      isDeclared: true,
      innerSlots: ["error"],
      layout: { loader: loader() },
      tabs: [{}, { loader: { ...loader("context", "above"), mishap: "throw" }, suspends: true }],
    },
    at("/doc/2/b"),
    [
      [{ type: "answer", which: 0 }, "settle"],
      [{ type: "sign-out" }, "microtask"],
      [{ type: "tenant" }, "none"],
    ],
  ],
  // A child has its parent's data while the parent's guard, written again, is being asked.
  [
    {
      ...plain,
      table: "inline",
      isDeclared: true,
      layout: { guard: { asks: "context", refusal: "deny", waits: true }, loader: loader() },
      tabs: [{ loader: loader("above") }, {}],
    },
    at("/doc/2/a"),
    [
      [{ type: "answer", which: 0 }, "settle"],
      [{ type: "action" }, "rest"],
      [{ type: "render" }, "none"],
    ],
  ],
  // An action's revalidation that waits for a load is not then taken to be that load's own.
  [
    { ...plain, table: "module", layout: {}, tabs: [{}, { loader: { ...loader(), waits: true } }] },
    at("/doc/2/b"),
    [
      [{ type: "answer", which: 0 }, "none"],
      [{ type: "tenant" }, "rest"],
      [{ type: "cookie" }, "none"],
      [{ type: "answer", which: 0 }, "none"],
      [{ type: "preload", target: at("/") }, "rest"],
      [{ type: "action" }, "none"],
    ],
  ],
];

test("the screen is a function of the present", patience, async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const law = fc.asyncProperty(apps, target, events, async (shape, first, sequence) => {
    const world = createWorld();
    const app = open(shape, world, { url: urlOf(first), state: first.state });
    for (const [event, pause] of sequence) {
      app.act(event);
      if (pause === "microtask") await undefined;
      if (pause === "rest") await idle();
      if (pause === "settle") await app.settle();
    }
    const reached = await app.settle();
    app.close();
    const fresh = open(shape, world.copy(), reached);
    try {
      expect(reached).toEqual({ ...(await fresh.settle()), isPending: false, isLooping: false });

      const now = { world, user: () => world.user, tenant: () => world.tenant, state: () => reached.state };
      const parts = { layout: shape.layout, tab0: shape.tabs[0], tab1: shape.tabs[1], other: shape.other };
      for (const [name, { guard }] of Object.entries(parts)) {
        if (guard && !admits(guard, now)) expect(reached.screen).not.toContain(`class="${name}"`);
      }
    } finally {
      fresh.close();
      vi.runAllTimers();
      // An action reports a revalidation that failed.
      expect(takeLogged().filter((line) => line !== "Error: failed")).toEqual([]);
    }
  });
  await fc.assert(law, { ...runs, examples });
});

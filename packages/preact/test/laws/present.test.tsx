import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { takeLogged } from "../../../tooling/test-setup.ts";
import { idle } from "../support.tsx";
import { admits, createWorld } from "./app.tsx";
import { apps, events, patience, runs, target } from "./arbitraries.ts";
import { open, urlOf } from "./play.tsx";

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
  await fc.assert(law, runs);
});

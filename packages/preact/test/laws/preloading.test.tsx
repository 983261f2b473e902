import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { takeLogged } from "../../../tooling/test-setup.ts";
import { idle } from "../support.tsx";
import { createWorld } from "./app.tsx";
import { apps, hoveredVisits, patience, runs } from "./arbitraries.ts";
import { open } from "./play.tsx";

async function screensOf(shape, visits, isPreloading: boolean) {
  const world = createWorld();
  const app = open(shape, world);
  const screens = [await app.settle()];
  for (const { target, answers, between } of visits) {
    if (isPreloading) app.act({ type: "preload", target });
    for (let count = 0; count < answers; count++) {
      await idle();
      world.answer();
    }
    for (const type of between) app.act({ type, changesData: false });
    app.act({ type: "push", target });
    screens.push(await app.settle());
  }
  app.close();
  vi.runAllTimers();
  // An action reports a revalidation that failed.
  expect(takeLogged().filter((line) => line !== "Error: failed")).toEqual([]);
  return screens;
}

test("preloading is invisible", patience, async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const law = fc.asyncProperty(apps, hoveredVisits, async (shape, visits) => {
    expect(await screensOf(shape, visits, true)).toEqual(await screensOf(shape, visits, false));
  });
  await fc.assert(law, runs);
});

import { createMemoryRouter } from "@wayside/preact";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { idle } from "../support.tsx";
import { play } from "./play.tsx";
import { steps } from "./steps.ts";

// For a long run: WAYSIDE_MODEL_RUNS=100000 pnpm vitest run --project preact-11 model
const numRuns = Number(process.env.WAYSIDE_MODEL_RUNS ?? 1000);

test("whatever the order of events, history and screen agree with a simple model", {
  timeout: 60_000 + numRuns * 20,
}, async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  await fc.assert(
    fc.asyncProperty(steps, async (sequence) => {
      expect(
        await play(sequence, { router: createMemoryRouter(), rest: idle, addressIs: async () => {} }),
      ).toEqual([]);
      vi.runAllTimers();
    }),
    { seed: 20261220, numRuns },
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { steps } from "../../preact/test/model/steps.ts";
import { inEachBrowser, serveFixture } from "../src/index.ts";

const site = serveFixture("model");

inEachBrowser((page) => {
  test.each([1, 2, 3])("address, location and screen agree with a simple model, seed %i", async (seed) => {
    for (const [index, sequence] of fc.sample(steps, { seed, numRuns: 10 }).entries()) {
      // Loading the same address again would keep the entries ahead of it.
      await page.goto(site.url(`/?run=${index}`));
      await page.evaluate(() => history.replaceState(null, "", "/"));
      expect(
        await page.evaluate((sequence) => window.play(sequence), sequence),
        JSON.stringify(sequence),
      ).toEqual([]);
    }
  });
});

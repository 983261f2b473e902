import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../src/checkout.ts";
import { expectPage } from "../src/demo/steps.ts";
import { inEachBrowser, serveWithVite } from "../src/index.ts";

const demo = join(root, "packages/demo");
const site = serveWithVite(demo);

test("the production build has none of the inspector", () => {
  const assets = join(demo, "dist/history/assets");
  const code = readdirSync(assets).map((file) => readFileSync(join(assets, file), "utf8"));
  expect(code.filter((text) => text.includes("Trailhead"))).not.toHaveLength(0);
  expect(code.filter((text) => /wayside-inspector|Try a URL/.test(text))).toHaveLength(0);
});

inEachBrowser((page) => {
  test("the development server has the app, its API and the inspector", async () => {
    await page.goto(site.url("/projects/beacon/issues/1/activity"));
    await expectPage(page, "Storm alerts arrive twice", "Activity");
    await page.waitFor(() => {
      const toggle = document.querySelector("wayside-inspector")?.shadowRoot?.querySelector("button");
      toggle?.click();
      return !!toggle;
    });
    await expect
      .poll(() => page.evaluate(() => document.querySelector("wayside-inspector")?.shadowRoot?.textContent))
      .toContain("/issues/:number");
  });
});

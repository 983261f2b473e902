import { afterEach, beforeAll, beforeEach, describe, expect } from "vitest";
import type { Browser, Tab } from "./driver.ts";
import { type Engine, findExecutable, wantedEngines } from "./engines.ts";
import { Page } from "./page.ts";
import { launchPuppeteer } from "./puppeteer.ts";
import { launchWebKit } from "./webkit.ts";

/** The browsers that this worker has started. Every file that it runs uses them. */
const running = new Map<Engine, Promise<Browser>>();

function browserFor(engine: Engine, executable: string): Promise<Browser> {
  // This is how vitest ends a worker.
  if (!running.size) {
    process.once("SIGTERM", async () => {
      await Promise.allSettled([...running.values()].map(async (browser) => (await browser).close()));
      process.exit();
    });
  }
  const browser =
    running.get(engine) ??
    (engine === "webkit" ? launchWebKit(executable) : launchPuppeteer(engine, executable));
  running.set(engine, browser);
  return browser;
}

/**
 * Declares the same tests once for each engine. In every test, `page` is a new tab with no history,
 * cookies or session storage.
 */
export function inEachBrowser(
  declare: (page: Page, engine: Engine) => void,
  engines: Engine[] = wantedEngines(),
): void {
  for (const engine of engines) {
    const executable = findExecutable(engine) ?? "";

    describe.skipIf(!executable)(engine, () => {
      let browser: Browser | undefined;
      let tab: Tab | undefined;
      const page = new Page(() => tab ?? expect.unreachable("`page` can only be used during a test"));

      beforeAll(async () => {
        browser = await browserFor(engine, executable);
      });
      beforeEach(async () => {
        tab = await browser?.openTab();
      });
      afterEach(async () => {
        const errors = page.takeErrors();
        await tab?.close();
        tab = undefined;
        expect(errors, "uncaught errors in the page").toEqual([]);
      });

      declare(page, engine);
    });
  }
}

/** Declares tests for the first engine only, where the others would cost time and prove nothing new. */
export function inFirstBrowser(declare: (page: Page, engine: Engine) => void): void {
  inEachBrowser(declare, wantedEngines().slice(0, 1));
}

import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from "vitest";
import type { Browser, Tab } from "./driver.ts";
import { type Engine, findExecutable, wantedEngines } from "./engines.ts";
import { Page } from "./page.ts";
import { launchPuppeteer } from "./puppeteer.ts";
import { launchWebKit } from "./webkit.ts";

/**
 * Declares the same tests once for each engine. A call starts each browser once, so make one call
 * in a file. In every test, `page` is a new tab with no history, cookies or session storage.
 */
export function inEachBrowser(declare: (page: Page, engine: Engine) => void): void {
  for (const engine of wantedEngines()) {
    const executable = findExecutable(engine) ?? "";

    describe.skipIf(!executable)(engine, () => {
      let browser: Browser | undefined;
      let tab: Tab | undefined;
      const page = new Page(() => tab ?? expect.unreachable("`page` can only be used during a test"));

      beforeAll(async () => {
        browser = await (engine === "webkit"
          ? launchWebKit(executable)
          : launchPuppeteer(engine, executable));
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
      afterAll(() => browser?.close());

      declare(page, engine);
    });
  }
}

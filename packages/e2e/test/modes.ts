import { expect, test } from "vitest";
import { entry, type Page, type Site } from "../src/index.ts";

/** How each mode of the `cases` fixture writes the app's URL into the address. */
const prefixes = { history: "", base: "/app", hash: "/hash.html#", memory: "/memory#" };

export type Mode = keyof typeof prefixes;
export const browserModes: Mode[] = ["history", "base", "hash"];
export const allModes: Mode[] = [...browserModes, "memory"];

/** A test of blockers, guards, loaders or whatever else `/mini` does not have. */
export const mainTest = test.runIf(entry === "main");

/** Drives the `cases` fixture in one mode. */
export function driver(page: Page, site: Site, mode: Mode) {
  const shows = (heading: string) => expect.poll(() => page.text("h1")).toBe(heading);
  return {
    shows,
    open: (url: string) => page.goto(site.url(prefixes[mode] + url)),
    push: (url: string) => page.evaluate((url) => app.router.push(url), url),
    go: (delta: number) =>
      mode === "memory" ? page.evaluate((delta) => app.router.go(delta), delta) : page.go(delta),
    /** Waits until the location, and the address if the mode has one, are both at `url`. */
    async isAt(url: string, timeout = 10_000) {
      await expect.poll(() => page.evaluate(() => app.router.location.peek().url)).toBe(url);
      if (mode !== "memory") await expect.poll(() => page.address(), { timeout }).toBe(prefixes[mode] + url);
    },
  };
}

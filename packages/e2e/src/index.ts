export type { Engine } from "./browsers/engines.ts";
export { inEachBrowser, inFirstBrowser } from "./browsers/in-each-browser.ts";
export type { Page } from "./browsers/page.ts";
export { type BundleOptions, bundleFixture } from "./sites/bundle.ts";
export { type Entry, entry } from "./sites/entry.ts";
export { type FixtureOptions, serveFixture } from "./sites/fixture.ts";
export type { Handler } from "./sites/handler.ts";
export { type Site, serveSite } from "./sites/site.ts";
export { serveWithVite } from "./sites/vite-server.ts";

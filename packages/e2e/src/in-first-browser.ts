import { wantedEngines } from "./browsers/engines.ts";
import { inEachBrowser } from "./browsers/in-each-browser.ts";

/** Declares tests for the first engine only, where the others would cost time and prove nothing new. */
export function inFirstBrowser(declare: Parameters<typeof inEachBrowser>[0]): void {
  const wanted = wantedEngines();
  process.env.WAYSIDE_BROWSERS = wanted[0];
  try {
    inEachBrowser(declare);
  } finally {
    process.env.WAYSIDE_BROWSERS = wanted.join();
  }
}

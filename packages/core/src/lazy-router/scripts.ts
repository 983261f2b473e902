import { importChunk } from "../1-small/lazy/import-chunk.js";
import { fail } from "./diagnostics.js";

/** Waits for the document's own scripts, deferred ones included, since any of them may call `on`. */
export async function ownScriptsDone(): Promise<void> {
  // `readyState` is "interactive" both while deferred scripts run and after them.
  const [timing] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (document.readyState === "complete" || timing?.domContentLoadedEventStart !== 0) return;
  await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
}

/** Runs a script of this origin or one of `origins`, unless it has run. */
export async function loadScript(
  source: string | URL | undefined,
  origins: readonly string[],
): Promise<void> {
  if (!source) return;
  const { href, protocol, host } = new URL(source, location.href);
  const isAllowed = [location, ...origins.map((origin) => new URL(origin))].some(
    (allowed) => allowed.protocol === protocol && allowed.host === host,
  );
  if (!isAllowed) fail("external-script", href);
  await importChunk(href);
}

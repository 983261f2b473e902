import { fail } from "./diagnostics.js";

/** Waits for the document's own scripts, deferred ones included, since any of them may call `on`. */
export async function ownScriptsDone(): Promise<void> {
  // `readyState` is "interactive" both while deferred scripts run and after them.
  const [timing] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (document.readyState === "complete" || timing?.domContentLoadedEventStart !== 0) return;
  await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
}

/** Gives a function that runs each script once, and tries again one that failed. */
export function createScriptLoader(): (source: string | URL | undefined) => Promise<void> {
  const loads = new Map<string, Promise<unknown> | undefined>();

  return async (source) => {
    if (!source) return;
    const url = new URL(source, location.href);
    const { href, protocol, host } = url;
    if (protocol !== location.protocol || host !== location.host) fail("external-script", href);

    if (!loads.get(href)) {
      // Browsers may remember a failed import for as long as the page lives.
      if (loads.has(href)) url.searchParams.set("retry", `${Date.now()}`);
      loads.set(href, import(/* @vite-ignore */ /* webpackIgnore: true */ url.href));
    }
    try {
      await loads.get(href);
    } catch (error) {
      loads.set(href, undefined);
      throw error;
    }
  };
}

import { type PrerenderResult, prerenderRoute } from "@wayside/preact/server";
import { App } from "./app";

/** The build calls this for each page. No browser loads it. */
export function prerender({ url }: { url: string }): Promise<PrerenderResult> {
  return prerenderRoute(<App />, { url, base: import.meta.env.BASE_URL });
}

import type { Deferred } from "@wayside/core";
import { asPage, type Outlet } from "@wayside/core/internal";
import { nameOf } from "../client/payload.js";
import type { PassRunner } from "./render-passes.js";

/** `@wayside/vite` gives an importer the URLs that each of its imports fetches in a browser. */
interface TaggedImporter {
  assets?: (string[] | undefined)[];
}

function shownValue({ shown }: Outlet): Partial<Deferred> | undefined {
  return shown?.entry?.value as Partial<Deferred> | undefined;
}

/** The code and styles of the lazy pages and components that the last pass rendered, outermost first. */
export function assetsShown({ verdict, components }: PassRunner): string[] {
  const code = [...verdict.ready.map((outlet) => asPage(shownValue(outlet))?.code), ...components];
  const urls = code.flatMap((each) => (each?.importer as TaggedImporter | undefined)?.assets?.flat() ?? []);
  return [...new Set(urls)].filter((url) => url !== undefined);
}

/** The payload's `pages`: what a browser must know of beforehand, for its first render to be this one. */
export function pagesShown({ verdict, components, checks, hasWaited }: PassRunner): string[] {
  // A page that is there at once matters only to `useMatches`.
  const names = verdict.ready.flatMap((outlet) =>
    outlet.shown && (shownValue(outlet)?.openVisit || asPage(shownValue(outlet)) || checks.length)
      ? nameOf(outlet.shown)
      : [],
  );
  return components.length || hasWaited ? [...names, ""] : names;
}

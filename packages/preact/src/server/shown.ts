import type { Deferred } from "@wayside/core";
import { asPage, type Outlet } from "@wayside/core/internal";
import { nameOf } from "../client/payload.js";
import type { PassRunner } from "./render-passes.js";

/** The attributes of a link to a built file. */
export interface AssetLink {
  rel: "stylesheet" | "modulepreload";
  href: string;
  nonce?: string;
}

/** `@wayside/vite` gives an importer links to what each of its imports fetches in a browser. */
interface TaggedImporter {
  assets?: (AssetLink[] | undefined)[];
}

function shownValue({ shown }: Outlet): Partial<Deferred> | undefined {
  return shown?.entry?.value as Partial<Deferred> | undefined;
}

/** The code and styles of the lazy pages and components that the last pass rendered, outermost first. */
export function assetsShown({ verdict, components }: PassRunner): AssetLink[] {
  const code = [...verdict.ready.map((outlet) => asPage(shownValue(outlet))?.code), ...components];
  const links = code.flatMap((each) => (each?.importer as TaggedImporter | undefined)?.assets?.flat() ?? []);
  return [...new Map(links.flatMap((link) => (link ? [[link.href, link]] : []))).values()];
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

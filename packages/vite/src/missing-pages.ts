import { warn } from "./diagnostics.js";

/** The start of a page's data, if the app had no such page. */
const NOT_FOUND =
  /<script type="application\/json" data-wayside>\{"version":1,"url":"(?:[^"\\]|\\.)*","status":404\b/;

/** The file that a static host sends for a path that it has none for. */
const FALLBACK = /(^|\/)404(\.html|\/index\.html)$/;

/** Warns of the prerendered files that only say "not found", since a host will send those as pages. */
export function warnOfMissingPages(files: ReadonlyMap<string, string>): void {
  const names = [...files].flatMap(([name, html]) =>
    !FALLBACK.test(name) && NOT_FOUND.test(html) ? name : [],
  );
  if (names.length) warn("missing-page", names.sort().join(", "));
}

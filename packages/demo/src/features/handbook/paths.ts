import { PatternRoute, rewritePaths } from "@wayside/preact";

/** `/handbook` is in English, and `/de/handbook` in German. */
export const handbookRoute = new PatternRoute("/:lang?/handbook", {
  children: true,
  params: { lang: (text) => (text === "de" ? text : undefined) },
});

/** Routes and links use the paths on the left. The address bar shows those on the right. */
export const germanPaths = rewritePaths([
  ["/de/handbook", "/de/handbuch"],
  ["/de/handbook/glossary", "/de/handbuch/glossar"],
]);

import { bundle, bundleApp } from "../bundle.ts";
import { HEAD, type Site } from "../site.ts";
import { TITLES } from "./model.ts";

/** A contender's app, its API and the probe. As in Vite's builds, the entry's own imports are preloaded. */
export async function buildSite(contender: string, delay: number): Promise<Site> {
  const { entry, imports, files } = await bundleApp(`content/${contender}/main.tsx`);
  const probe = await bundle('import * as probe from "./content/probe.ts"; window.bench = probe;');
  const api = Object.entries(TITLES).map(([path, title]) => [path, JSON.stringify(title)]);
  const html = [
    HEAD,
    `<script type="module">${probe}</script>`,
    `<script type="module" src="${entry}"></script>`,
    ...imports.map((path) => `<link rel="modulepreload" href="${path}">`),
    "<body>",
  ].join("");
  return { html, files: { ...files, ...Object.fromEntries(api) }, delay };
}

import { combinePath, createMemoryRouter, isDirectory } from "@wayside/core";
import { ROOT_COMMENT, splitUrl, TITLE_MARK } from "@wayside/core/internal";
import type { ComponentChild } from "preact";
import { escapeText, headElements, rootMarkup } from "./head-markup.js";
import { listedHrefs } from "./listed-paths.js";
import type { RenderedPage } from "./render-page.js";
import { type RenderOptions, renderUrl } from "./render-route.js";

/** Options for `prerenderRoute`. */
export interface PrerenderOptions extends RenderOptions {
  /** The page's path without the base, as the Vite preset gives it. */
  url: string;
  /** The app's base, if it has one. */
  base?: string;
}

/** A page in the form that `@preact/preset-vite` wants from a `prerender` function. */
export interface PrerenderResult {
  html: string;
  /** What the Heads asked for: the title and language as text, and the other elements as markup. */
  head: { title?: string; lang?: string; elements: Set<string> };
  /** For the preset to render next: the pages that it links to, and static routes from files. Not encoded. */
  links: Set<string>;
  status: number;
}

/** An attribute's value, from what the renderer wrote. */
function unescapeText(text: string): string {
  return text.replaceAll("&quot;", '"').replaceAll("&lt;", "<").replaceAll("&amp;", "&");
}

/** The `href` of each anchor that a router would follow. The renderer quotes every value with `"`. */
function anchorsIn(html: string): string[] {
  return [...html.matchAll(/<a( [^"]*?(?:"[^"]*"[^"]*?)*?)>/g)].flatMap(([, text = ""]) => {
    const pairs = [...text.matchAll(/([^\s=]+)(?:="([^"]*)")?/g)];
    const { href, rel, target, ...others } = Object.fromEntries(
      pairs.map(([, name, value]) => [name, value]),
    );
    const isNative = "download" in others || "data-native" in others || /\bexternal\b/.test(rel);
    return href && !isNative && (!target || target === "_self") ? unescapeText(href) : [];
  });
}

/** Renders the page whose file is at `url`. One file serves a path with or without a final slash. */
async function renderFile(
  app: ComponentChild,
  { url, base, ...options }: PrerenderOptions,
): Promise<RenderedPage & { address: URL; listed: string[]; written?: string }> {
  const renderAt = async (to: string): ReturnType<typeof renderFile> => {
    const address = new URL(createMemoryRouter({ base }).href(to), "http://site.invalid");
    const listed: string[] = [];
    let written: string | undefined;
    const page = await renderUrl(app, { ...options, url: address }, (outlets) => {
      listed.push(...listedHrefs(outlets));
      const router = outlets[0]?.current?.host.router;
      if (router) written = router.href(router.location.peek().url);
    });
    return { ...page, address, listed, written };
  };
  const { path, search } = splitUrl(combinePath("/", url));
  const first = await renderAt(path + search);
  // The preset drops a link's final slash. An app may need it, or add it by a redirect or a rewrite.
  const isSlashAdded = (first.redirect ?? first.written) === `${first.address.pathname}/${search}`;
  if (isDirectory(path) || (first.status !== 404 && !isSlashAdded)) return first;
  const second = await renderAt(`${path}/${search}`);
  return second.status === 404 ? first : second;
}

/** Whether this is a build by the Vite preset. */
function isInPreset(): boolean {
  return "unpatchedFetch" in globalThis;
}

/** Whether the Vite preset has a file at `path` already, from `public/`. Its `fetch` reads the build. */
async function isBuiltFile(path: string): Promise<boolean> {
  if (!isInPreset()) return false;
  return fetch(path).then(
    ({ ok }) => ok,
    () => false,
  );
}

/** A path as a host spells its file. Whatever would change the URL's meaning stays encoded. */
function toFileName(path: string): string {
  try {
    return decodeURI(path.replace(/%(25|5C|[01][\dA-F])/gi, "%25$1"));
  } catch {
    return path;
  }
}

/** A page's head as the preset takes it. */
function toPresetHead({ title, tags, rootAttributes, assets }: RenderedPage): PrerenderResult["head"] {
  const elements = new Set<string>();
  for (let markup of headElements(tags, assets)) {
    // The preset drops what is repeated, as the width of two images may be.
    while (elements.has(markup)) markup += " ";
    elements.add(markup);
  }
  // The preset writes the title over the template's. This tells Wayside's plugin to keep that for later.
  if (title !== undefined && isInPreset()) elements.add(`<!--${TITLE_MARK}-->`);
  // It also writes the language over the template's, and knows nothing of `dir`.
  const attributes = rootMarkup(rootAttributes);
  if (attributes && isInPreset()) elements.add(`${ROOT_COMMENT}${encodeURIComponent(attributes)}-->`);
  return { title, ...(rootAttributes?.lang && { lang: rootAttributes.lang }), elements };
}

/** Renders one page of a static site and lists its links. A page that fails stops the build. */
export async function prerenderRoute(
  app: ComponentChild,
  options: PrerenderOptions,
): Promise<PrerenderResult> {
  const page = await renderFile(app, options);
  const { html, script, status, redirect, errors = [], address, listed } = page;
  if (status >= 500 || (errors.length && !script)) throw errors[0];

  const router = createMemoryRouter({ url: address.href, base: options.base });
  const pathsOf = (hrefs: string[]): string[] =>
    hrefs.flatMap((href) => {
      const target = URL.canParse(href, address) && router.resolve(new URL(href, address).href);
      return target ? splitUrl(target).path : [];
    });

  const links = new Set(pathsOf(listed).map(toFileName));
  for (const path of new Set(pathsOf(redirect ? [redirect] : anchorsIn(html)))) {
    const name = toFileName(path);
    // A name with an extension is a file's, unless the app has a page there.
    const isFile =
      (await isBuiltFile(name)) ||
      (/\.\w+$/.test(path) && (await renderFile(app, { ...options, url: path })).status === 404);
    if (!isFile) links.add(name);
  }

  // A static host sends no redirect.
  const refresh = `<meta http-equiv="refresh" content="0;url=${escapeText(redirect ?? "")}">`;
  return {
    html: redirect ? refresh : html + script,
    head: toPresetHead(page),
    links,
    status,
  };
}

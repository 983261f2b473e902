import { combinePath, createMemoryRouter } from "@wayside/core";
import type { ComponentChild } from "preact";
import { type RenderOptions, renderRoute } from "./render-route.js";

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
  /** The paths that it links to, for the preset to render next. */
  links: Set<string>;
  status: number;
}

/** The `href` of each anchor that a router would follow. The renderer quotes every value with `"`. */
function anchorsIn(html: string): string[] {
  return [...html.matchAll(/<a( [^"]*?(?:"[^"]*"[^"]*?)*?)>/g)].flatMap(([, text = ""]) => {
    const pairs = [...text.matchAll(/([^\s=]+)(?:="([^"]*)")?/g)];
    const { href, rel, target, ...others } = Object.fromEntries(
      pairs.map(([, name, value]) => [name, value]),
    );
    const isNative = "download" in others || "data-native" in others || /\bexternal\b/.test(rel);
    return href && !isNative && (!target || target === "_self") ? href.replaceAll("&amp;", "&") : [];
  });
}

/** Renders one page of a static site and lists its links. A page that fails stops the build. */
export async function prerenderRoute(
  app: ComponentChild,
  { url, base, ...options }: PrerenderOptions,
): Promise<PrerenderResult> {
  const address = new URL(createMemoryRouter({ base }).href(combinePath("/", url)), "http://site.invalid");
  const { html, script, status, redirect, error } = await renderRoute(app, { ...options, url: address });
  if (status === 500) throw error;

  const router = createMemoryRouter({ url: address.href, base });
  const links = new Set<string>();
  for (const href of redirect ? [redirect] : anchorsIn(html)) {
    const target = URL.canParse(href, address) && router.resolve(new URL(href, address).href);
    if (target) links.add(target.replace(/[?#].*/, ""));
  }

  // A static host sends no redirect. The URL is encoded, so only its "&" means anything to HTML.
  const refresh = `<meta http-equiv="refresh" content="0;url=${redirect?.replaceAll("&", "&amp;")}">`;
  return { html: redirect ? refresh : html + script, links, status };
}

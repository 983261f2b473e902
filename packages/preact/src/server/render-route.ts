import type { PageContext } from "@wayside/core";
import type { Outlet } from "@wayside/core/internal";
import type { ComponentChild } from "preact";
import type { Serializer } from "../client/payload.js";
import { headElements, rootMarkup, titleMarkup } from "./head-markup.js";
import { openRender } from "./open-render.js";
import { type RenderedPage, renderPage } from "./render-page.js";
import { createWork } from "./work.js";

/** Options for `renderRoute`. */
export interface RenderOptions {
  /** A path with its query, an absolute URL, or a Request, whose abort signal reaches the loaders. */
  url: string | URL | Request;
  /** Handed to guards and loaders in place of the provider's `context`. It is never serialised. */
  context?: PageContext;
  /** For data that JSON cannot carry. Give `hydrateRoute` the same one. */
  serializer?: Serializer;
}

/** What to answer a request with. */
export interface RenderResult {
  html: string;
  /** For the end of the document's `<head>`: what the Heads asked for, and links to the lazy pages' files. */
  head: string;
  /** For the `<html>` tag, if a Head has set any: escaped attributes, such as `lang="de"`. */
  htmlAttributes?: string;
  status: number;
  /** For the `Location` header. It includes the base. */
  redirect?: string;
  /** An inert JSON script element with the loaders' data. */
  script: string;
  /** What went wrong when `status` is 500 or more, for your log. */
  error?: unknown;
}

/**
 * Renders an app for one request, once its guards, code and data are there at every depth. It rejects
 * only if the request is aborted or a loader's data cannot be serialised.
 */
export async function renderRoute(app: ComponentChild, options: RenderOptions): Promise<RenderResult> {
  const {
    html,
    script,
    status,
    redirect,
    title,
    tags,
    rootAttributes,
    assets,
    errors = [],
  } = await renderUrl(app, options);
  const htmlAttributes = rootMarkup(rootAttributes);
  return {
    html,
    script,
    status,
    head: titleMarkup(title) + headElements(tags, assets).join(""),
    ...(htmlAttributes && { htmlAttributes }),
    ...(redirect !== undefined && { redirect }),
    ...(status >= 500 && { error: errors[0] }),
  };
}

/** `onRendered` sees the outlets of the page's views, before they are closed. */
export async function renderUrl(
  app: ComponentChild,
  { url, context, serializer }: RenderOptions,
  onRendered?: (outlets: Outlet[]) => void,
): Promise<RenderedPage> {
  const { url: address, signal } =
    typeof url === "object" && "signal" in url ? url : { url: `${url}`, signal: null };
  signal?.throwIfAborted();
  const work = createWork();
  const render = openRender(app, { address, context, work });
  if (typeof render === "number") return { html: "", status: render, script: "" };

  const end = (): void => {
    render.close();
    work.stop(signal?.reason);
  };
  signal?.addEventListener("abort", end);
  try {
    const page = await renderPage(render, serializer).finally(() => signal?.throwIfAborted());
    onRendered?.(render.runner.verdict.outlets);
    return page;
  } finally {
    signal?.removeEventListener("abort", end);
    end();
  }
}

import { createMemoryRouter, type PageContext, type Router, type Target, WaysideError } from "@wayside/core";
import { type Call, callsOf, followRedirect, type Host, type Outlet, splitUrl } from "@wayside/core/internal";
import type { ComponentChild } from "preact";
import { combine } from "../1-small/head/tags.js";
import { SERVER_MARK } from "../1-small/routing/server-mark.js";
import { checksumOf, type Serializer, toScript } from "../client/payload.js";
import { openRequests } from "./active-render.js";
import { assetMarkup, tagMarkup, titleMarkup } from "./head-markup.js";
import { settleMarks, withMarks } from "./marks.js";
import { createPassRunner } from "./render-passes.js";
import { saveLoads } from "./save-loads.js";
import { assetsShown, pagesShown } from "./shown.js";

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
  status: number;
  /** For the `Location` header. It includes the base. */
  redirect?: string;
  /** An inert JSON script element with the loaders' data. */
  script: string;
  /** What went wrong when `status` is 500, for your log. */
  error?: unknown;
}

/** In production, what a page failed with stays on the server. */
function disguise(error: unknown): unknown {
  return process.env.NODE_ENV !== "production" ? error : new Error("Internal Server Error");
}

/** A router at the request's address, or the status that refuses it. */
function readRequest(url: string): Router | number {
  try {
    return /^(\/|https?:\/\/)/i.test(url) ? createMemoryRouter({ url }) : 400;
  } catch (error) {
    return (error as WaysideError).code === "url-too-long" ? 414 : 400;
  }
}

/**
 * Renders an app for one request, once its guards, code and data are there at every depth. It rejects
 * only if the request is aborted or a loader's data cannot be serialised.
 */
export async function renderRoute(app: ComponentChild, options: RenderOptions): Promise<RenderResult> {
  const { title, tags = [], ...result } = await renderPage(app, options);
  return { ...result, head: titleMarkup(title) + tags.join("") };
}

/** A RenderResult whose head is still in parts. */
export interface RenderedPage extends Omit<RenderResult, "head"> {
  title?: string;
  /** The markup of each other element. */
  tags?: string[];
}

/** `onRendered` sees the outlets of the page's views, before they are closed. */
export async function renderPage(
  app: ComponentChild,
  { url, context, serializer }: RenderOptions,
  onRendered?: (outlets: Outlet[]) => void,
): Promise<RenderedPage> {
  const { url: address, signal } =
    typeof url === "object" && "signal" in url ? url : { url: `${url}`, signal: null };
  signal?.throwIfAborted();
  const baseless = readRequest(address);
  if (typeof baseless === "number") return { html: "", status: baseless, script: "" };

  const request: { context: unknown } = { context };
  const { path, search } = baseless.location.peek();
  const names = new Map<Call, string>();
  let redirect: Pick<RenderResult, "status" | "redirect"> | undefined;

  function sendTo(router: Router, to: Target, status = 302): void {
    const href = router.href(to);
    const [here, there] = [router.location.peek(), splitUrl(router.resolve(to) as string)];
    if (there.path !== here.path || there.search !== here.search) {
      redirect ??= { status, redirect: href };
    } else if (there.hash === here.hash) {
      throw new WaysideError("too-many-redirects", to);
    } else {
      // The browser would make this same request again, so the next pass goes to the fragment instead.
      runner.waitFor(Promise.resolve().then(() => followRedirect(router, to)));
    }
  }

  function prepare(host: Host, given: unknown): unknown {
    host.isStatic = true;
    host.redirect = (to, status = 302, isExternal) => {
      if (isExternal) redirect ??= { status, redirect: `${to}` };
      else sendTo(host.router as Router, to, status);
    };
    if (request.context === undefined) request.context = given;
    return request.context;
  }

  function createRouter(base?: string): Router {
    const router = base ? createMemoryRouter({ url: address, base }) : (baseless as Router);
    // A page that navigates while it renders means to redirect, unless it stays where it is.
    router.block((to) => {
      if (to.url !== router.location.peek().url) sendTo(router, to.url);
      return true;
    });
    return router;
  }

  /** Names each call for the first view that holds it, as the browser will. */
  function nameCalls(outlet: Outlet): void {
    const { current } = outlet;
    for (const call of current ? callsOf(current.host.router ?? current.host) : []) {
      if (
        call.kind !== "load" ||
        names.has(call) ||
        ![...call.holders].some((holder) => holder.outlet === outlet)
      )
        continue;
      names.set(call, runner.keeper.nameOf({ ...call.match, outlet }));
    }
  }

  const runner = createPassRunner(app, {
    request,
    createRouter,
    prepare,
    disguise,
    mark: withMarks,
    inspect: nameCalls,
    discardPass(hasLostSpots) {
      redirect = undefined;
      if (hasLostSpots) names.clear();
    },
    isOver: () => !!redirect,
  });
  const end = (): void => runner.end("all");
  signal?.addEventListener("abort", end);
  openRequests.add(runner);

  try {
    const outcome = await runner.run().then(
      (html) => ({ html }),
      (error: unknown) => ({ error }),
    );
    signal?.throwIfAborted();
    onRendered?.(runner.verdict.outlets);
    if (redirect) return { html: "", script: "", ...redirect };
    if ("error" in outcome)
      return { html: "", script: "", status: 500, error: runner.verdict.error() ?? outcome.error };

    const status = runner.verdict.status();
    // Preact's own `hydrate` corrects nothing, and that is all that a small app has.
    const html = settleMarks(outcome.html, runner.hasSmallView);
    const loads = saveLoads(names, { serializer, disguise });
    const script = toScript({
      version: 1,
      url: path + search,
      status,
      checksum: checksumOf(html),
      loads,
      path: runner.verdict.outlets[0]?.current?.location?.path,
      pages: pagesShown(runner),
    });
    const { title, tags } = combine(runner.heads);
    return {
      html: runner.hasSmallView ? `${html}<!--${SERVER_MARK}-->` : html,
      status,
      script,
      title,
      tags: [...tags.map(tagMarkup), ...assetsShown(runner).map(assetMarkup)],
      ...(status === 500 && { error: runner.verdict.error() }),
    };
  } finally {
    signal?.removeEventListener("abort", end);
    openRequests.delete(runner);
    end();
  }
}

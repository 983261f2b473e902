import {
  createMemoryRouter,
  type Host,
  type PageContext,
  type Reads,
  type Router,
  WaysideError,
} from "@wayside/core";
import type { ComponentChild } from "preact";
import { openRequests } from "./active-render.js";
import { type Serializer, toScript } from "./payload.js";
import { createPassRunner } from "./render-passes.js";
import { saveLoads } from "./save-loads.js";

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
export async function renderRoute(
  app: ComponentChild,
  { url, context, serializer }: RenderOptions,
): Promise<RenderResult> {
  const { url: address, signal } =
    typeof url === "object" && "signal" in url ? url : { url: `${url}`, signal: null };
  signal?.throwIfAborted();
  const baseless = readRequest(address);
  if (typeof baseless === "number") return { html: "", status: baseless, script: "" };

  const request: { context: unknown } = { context };
  const names = new Map<Reads, string>();
  let redirect: Pick<RenderResult, "status" | "redirect"> | undefined;

  function prepare(host: Host): void {
    const router = host.router as Router;
    if (request.context === undefined) request.context = host.context;
    else host.context = request.context;
    host.isStatic = true;
    host.redirect = (to, status = 302) => {
      const href = router.href(to);
      if (router.resolve(to) === router.location.peek().url) throw new WaysideError("too-many-redirects", to);
      redirect ??= { status, redirect: href };
    };
    host.load = (place, reads, run) => {
      names.set(reads, runner.keeper.nameOf(place));
      return run();
    };
  }

  function createRouter(base?: string): Router {
    const router = base ? createMemoryRouter({ url: address, base }) : (baseless as Router);
    // A page that navigates while it renders means to redirect.
    router.block((to) => {
      redirect ??= { status: 302, redirect: router.href(to.url) };
      return true;
    });
    return router;
  }

  const runner = createPassRunner(app, {
    request,
    createRouter,
    prepare,
    disguise,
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
    if (redirect) return { html: "", script: "", ...redirect };
    if ("error" in outcome)
      return { html: "", script: "", status: 500, error: runner.verdict.error() ?? outcome.error };

    const status = runner.verdict.status();
    const { path, search } = baseless.location.peek();
    const loads = saveLoads(runner.routers, { names, serializer, disguise });
    const script = toScript({ version: 1, url: path + search, status, loads });
    return { html: outcome.html, status, script, ...(status === 500 && { error: runner.verdict.error() }) };
  } finally {
    signal?.removeEventListener("abort", end);
    openRequests.delete(runner);
    end();
  }
}

import { HttpError, type PageContext } from "@wayside/core";
import type { ComponentChild } from "preact";
import { isThenable } from "../3-pages/slow/members.js";
import type { Serializer } from "../client/payload.js";
import { fail } from "../diagnostics.js";
import { answerPost } from "./answer-post.js";
import { type Exchange, openExchange } from "./exchange.js";
import type { Open } from "./find-action.js";
import { openRender } from "./open-render.js";
import { isFromElsewhere } from "./read-post.js";
import { type RenderedPage, renderPage } from "./render-page.js";
import { respond, statusText } from "./respond.js";
import { outliveRejections } from "./stray-rejections.js";
import { streamPage } from "./stream-page.js";
import { createTemplates, fillTemplate } from "./template.js";
import { statusFor } from "./verdict.js";

/** Options for `createHandler`. */
export interface HandlerOptions {
  /** The HTML document that each page is written into, or a function that gives it, as in development. */
  template: string | ((request: Request) => string | Promise<string>);
  /** The element of the template that holds the app: `#app` unless given. */
  root?: string;
  /** Gives guards, loaders and actions their `context`. `headers` are the response's, as for cookies. */
  context?(request: Request, headers: Headers): PageContext | Promise<PageContext>;
  /** For data that JSON cannot carry. Give `hydrateRoute` the same one. */
  serializer?: Serializer;
  /** Whether slow data follows the page. With `false`, as for a crawler, the page waits for it. */
  stream?: boolean | ((request: Request) => boolean);
  /** The nonce for the template's scripts and styles. A function can also set the policy in `headers`. */
  nonce?: string | ((request: Request, headers: Headers) => string | undefined);
  /** Told of each failure that was not expected: `console.error` unless given. */
  onError?(error: unknown, request: Request): unknown;
  /** How many milliseconds a request may take, slow data included: 30,000 unless given. */
  timeout?: number;
  /** How many bytes a POST may have: 10 MB unless given. */
  maxBody?: number;
  /** The origin that visitors see, such as `https://example.com`, if a proxy gives requests another. */
  origin?: string;
}

function logError(error: unknown): void {
  console.error(error);
}

function readOrigin(origin: string): string {
  return /^https?:\/\//i.test(origin) && URL.canParse(origin)
    ? new URL(origin).origin
    : fail("bad-option", "origin");
}

/** Gives a function that answers requests with an app's pages. That rejects only for a request that is aborted. */
export function createHandler(
  app: ComponentChild,
  options: HandlerOptions,
): (request: Request) => Promise<Response> {
  const { template, root = "#app", context, serializer, stream = true, nonce } = options;
  const { onError = logError, timeout = 30_000, maxBody = 10 * 1024 * 1024 } = options;
  if (!(timeout > 0)) fail("bad-option", "timeout");
  if (!(maxBody >= 0)) fail("bad-option", "maxBody");
  const origin = options.origin === undefined ? undefined : readOrigin(options.origin);
  const templateFor = createTemplates(root, nonce !== undefined);
  if (typeof template !== "function") templateFor(template, false);

  /** The status for a request that the app is not to see. */
  function refusalOf(request: Request): number | undefined {
    const { method } = request;
    if (method !== "POST") return method === "GET" || method === "HEAD" ? undefined : 405;
    if (isFromElsewhere(request, origin ?? new URL(request.url).origin)) return 403;
    if (Number(request.headers.get("content-length")) > maxBody) return 413;
  }

  async function findPage(request: Request, exchange: Exchange, headers?: Headers): Promise<RenderedPage> {
    const refusal = refusalOf(request);
    if (refusal) return { html: "", script: "", status: refusal };

    const given = context?.(request, headers as Headers);
    const shared = {
      address: origin ? request.url.replace(/^[^/]*\/\/[^/]*/, () => origin) : request.url,
      context: isThenable(given) ? await exchange.work.race(given) : given,
      work: exchange.work,
      isStreamed: typeof stream === "function" ? stream(request) : stream,
      showsErrors: true,
    };
    const open: Open = (own) => {
      const render = openRender(app, own ? { ...shared, ...own } : shared);
      if (typeof render === "number") throw new HttpError(render);
      exchange.adopt(render);
      return render;
    };
    return request.method === "POST"
      ? answerPost(request, exchange, open, { maxBody, serializer })
      : renderPage(open(), serializer);
  }

  function answerPlainly({ method }: Request, status: number, headers?: Headers): Response {
    const allow = method === "POST" ? "GET, HEAD" : "GET, HEAD, POST";
    const own = { "content-type": "text/plain; charset=utf-8", ...(status === 405 && { allow }) };
    return respond(method === "HEAD" ? null : statusText(status), status, headers, own);
  }

  /** Closes the exchange, unless that is left to the response's stream. */
  async function answer(request: Request, exchange: Exchange, headers?: Headers): Promise<Response> {
    const { method } = request;
    const ownNonce = typeof nonce === "function" ? nonce(request, headers as Headers) : nonce;
    const page = await findPage(request, exchange, headers);
    const { status, redirect, script, streamed, errors = [] } = page;
    for (const error of errors) exchange.report(error);

    const own = { "content-type": "text/html; charset=utf-8" };
    let response: Response;
    if (redirect !== undefined) {
      response = respond(null, method === "POST" ? 303 : status, headers, { location: redirect });
    } else if (!script) {
      response = answerPlainly(request, status, headers);
    } else if (method === "HEAD") {
      response = respond(null, status, headers, own);
    } else {
      const source = typeof template === "function" ? await template(request) : template;
      const text = fillTemplate(templateFor(source, !!streamed?.size), page, ownNonce);
      if (streamed?.size) {
        const body = streamPage(text, streamed, exchange, serializer);
        // Without this, nginx holds the page back until its last part is there.
        return respond(body, status, headers, { ...own, "x-accel-buffering": "no" });
      }
      response = respond(text.page + text.closing, status, headers, own);
    }
    exchange.close();
    return response;
  }

  return async (request) => {
    outliveRejections();
    const exchange = openExchange(request, { timeout, onError });
    const headers = context || typeof nonce === "function" ? new Headers() : undefined;
    try {
      return await exchange.race(answer(request, exchange, headers));
    } catch (error) {
      exchange.report(error);
      exchange.close();
      request.signal.throwIfAborted();
      return answerPlainly(request, statusFor([error]), headers);
    }
  };
}

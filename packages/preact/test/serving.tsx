import { HistoryRouter, HttpError, RouterView } from "@wayside/preact";
import { createHandler } from "@wayside/preact/server";
import { vi } from "vitest";

export const ORIGIN = "http://shop.test";

export const documentWith = (head = "", body = '<div id="app"></div>') =>
  `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;

export const describeError = (error) =>
  error instanceof HttpError
    ? `${error.status} ${JSON.stringify(error.data)}`
    : (error.code ?? error.message);

export const Failed = ({ error }) => <p class="failed">{describeError(error)}</p>;

export const appFor = (routes, { base = undefined, above = null, error = Failed } = {}) => (
  <HistoryRouter base={base}>
    {above}
    <RouterView routes={routes} error={error} denied={<p>denied</p>} fallback={<p>missing</p>} />
  </HistoryRouter>
);

/** What a visitor reads in a document's body. */
export const textOf = (html: string) =>
  html.replace(/<head>.*<\/head>|<script.*?<\/script>|<.*?>/gs, "").replaceAll("&quot;", '"');

/** A handler for a table or an app, with ways to ask it. */
export function serve(routes, options = {}) {
  const onError = vi.fn();
  const app = Array.isArray(routes) ? appFor(routes) : routes;
  const handle = createHandler(app, { template: documentWith(), onError, ...options });
  const send = (url = "/", init = {}) => handle(new Request(ORIGIN + url, init));

  async function read(url = "/", init = {}) {
    const response = await send(url, init);
    const html = await response.text();
    return { status: response.status, headers: response.headers, html, text: textOf(html) };
  }
  return {
    handle,
    send,
    read,
    post: (url = "/", fields = {}, headers = {}) =>
      read(url, { method: "POST", body: new URLSearchParams(fields), headers }),
    reported: () => onError.mock.calls.map(([error]) => describeError(error)),
  };
}

/** Gives a function that reads the next chunk of a response. */
export function chunksOf(response: Response) {
  const reader = response.body.getReader();
  const next = async () => new TextDecoder().decode((await reader.read()).value);
  return Object.assign(next, { cancel: () => reader.cancel() });
}

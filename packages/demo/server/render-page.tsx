import { renderRoute } from "@wayside/preact/server";
import { createApi } from "../src/api.ts";
import { App } from "../src/app.tsx";
import type { ApiHandler } from "./api/index.ts";

/** Renders the app into `template` for one request. */
export async function renderPage(
  request: Request,
  template: string,
  handleApi: ApiHandler,
): Promise<Response> {
  // Loaders reach the API with no network hop, as the user who asked for the page.
  const api = createApi(new URL(request.url).origin, {
    fetch: (input: RequestInfo | URL, init?: RequestInit) => handleApi(new Request(input, init)),
    headers: { cookie: request.headers.get("cookie") ?? "" },
  });

  const { html, head, script, status, redirect, error } = await renderRoute(<App />, {
    context: { api },
    url: request,
  });
  if (error) console.error(error);
  if (redirect) return new Response(null, { status, headers: { location: redirect } });

  // Given as strings, the replacements would have their `$&` and `$'` expanded.
  const page = template
    .replace(/<title>.*<\/title>/, "")
    .replace("</head>", () => `${head}</head>`)
    .replace("<!--data-->", () => script)
    .replace("<!--app-->", () => html);
  return new Response(page, {
    status,
    headers: {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy": "default-src 'self'",
      "cache-control": "private, no-cache",
    },
  });
}

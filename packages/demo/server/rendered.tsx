import template from "virtual:wayside/template";
import { createHandler } from "@wayside/preact/server";
import { Hono } from "hono";
import { createApi } from "../src/api.ts";
import { App } from "../src/app.tsx";
import { createApiHandler } from "./api/index.ts";

/** The API, with data of its own, and the app's pages as the server renders them. */
export function createRenderedApp(): Hono {
  const handleApi = createApiHandler();
  const pages = createHandler(<App />, {
    template,
    context(request, headers) {
      headers.set("cache-control", "private, no-cache");
      // A development server adds its styles inline.
      if (import.meta.env.PROD) headers.set("content-security-policy", "default-src 'self'");
      const { origin } = new URL(request.url);
      // Loaders reach the API with no network hop, as the user who asked for the page.
      const api = createApi(origin, {
        fetch: (input: RequestInfo | URL, init?: RequestInit) => handleApi(new Request(input, init)),
        headers: { cookie: request.headers.get("cookie") ?? "" },
      });
      return { api, origin };
    },
  });
  return new Hono().all("/api/*", (c) => handleApi(c.req.raw)).all("*", (c) => pages(c.req.raw));
}

export default createRenderedApp();

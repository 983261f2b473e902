import template from "virtual:wayside/template";
import { createHandler } from "@wayside/preact/server";
import { Hono } from "hono";
import { apiFor } from "./api/in-process.server";
import { api } from "./api/routes.server";
import { App } from "./app";

const pages = createHandler(<App />, {
  template,
  context: (request, headers) => ({ api: apiFor(request, headers) }),
  // With no script to fill in a slow part, a visitor follows a link that asks for the whole page.
  stream: (request) => !new URL(request.url).searchParams.has("whole"),
});

export default new Hono().route("/api", api).all("*", (c) => pages(c.req.raw));

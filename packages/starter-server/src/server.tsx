import template from "virtual:wayside/template";
import { createHandler } from "@wayside/preact/server";
import { Hono } from "hono";
import { hc } from "hono/client";
import { type Api, api } from "./api/routes.server";
import { App, type AppContext } from "./app";

/** Has loaders and actions call the API with no network, as the visitor, and passes new cookies on. */
function context(request: Request, headers: Headers): AppContext {
  // Otherwise Back could show a private page after a sign-out.
  if (request.headers.has("cookie")) headers.set("cache-control", "no-store");
  async function fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const call = new Request(input, init);
    // Of two cookies with one name the first counts, so a loader sees what an action has just set.
    const fresh = headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
    call.headers.set("cookie", [...fresh.reverse(), request.headers.get("cookie") ?? ""].join("; "));
    call.headers.set("origin", request.headers.get("origin") ?? "");
    const response = await api.fetch(call);
    for (const cookie of response.headers.getSetCookie()) headers.append("set-cookie", cookie);
    return response;
  }
  return { api: hc<Api>(new URL(request.url).origin, { fetch }) };
}

// With no script to fill in a slow part, a visitor follows a link that asks for the whole page.
const stream = (request: Request): boolean => !new URL(request.url).searchParams.has("whole");
const pages = createHandler(<App />, { template, context, stream });

export default new Hono().route("/api", api).all("*", (c) => pages(c.req.raw));

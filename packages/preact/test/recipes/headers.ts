import type { PageArgs } from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import type { VNode } from "preact";

declare module "@wayside/core" {
  interface Register {
    context: { responseHeaders?: Headers } | undefined;
  }
}

export function loadNews({ context }: PageArgs) {
  context?.responseHeaders?.set("cache-control", "max-age=60");
  return ["Nothing happened"];
}

export async function respond(app: VNode, url: Request) {
  const headers = new Headers({ "content-type": "text/html; charset=utf-8" });
  const { head, html, script, status, redirect } = await renderRoute(app, {
    url,
    context: { responseHeaders: headers },
  });
  if (redirect) headers.set("location", redirect);
  return new Response(`<!doctype html>${head}<div id="app">${html}</div>${script}`, { status, headers });
}

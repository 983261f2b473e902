import { join } from "node:path";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import { createApiHandler } from "./api/index.ts";
import { createRenderedApp } from "./rendered.tsx";

export const modes = ["history", "hash", "subdirectory", "ssr"] as const;
export type Mode = (typeof modes)[number];

/** Serves the API and the built app in `dist`, in one of the ways that it can be deployed. */
export function createSite(mode: Mode, dist: string): Hono {
  const root = join(dist, mode === "ssr" ? "client" : mode);
  const files = serveStatic({ root });
  // A missing chunk must be a 404, not the app's HTML.
  const site = new Hono().on("GET", ["/assets/*", "/app/assets/*", "/icon.svg"], files, (c) => c.notFound());
  if (mode === "ssr") return site.route("/", createRenderedApp());

  const api = createApiHandler();
  site.all("/api/*", (c) => api(c.req.raw));
  switch (mode) {
    case "history":
      return site.get("*", serveStatic({ root, path: "index.html" }));
    case "hash":
      return site.get("*", files);
    case "subdirectory":
      return site.get("*", files).get("/app/*", serveStatic({ root, path: "app/index.html" }));
  }
}

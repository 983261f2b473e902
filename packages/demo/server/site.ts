import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import { createApiHandler } from "./api/index.ts";
import { renderPage } from "./render-page.tsx";

export const modes = ["history", "hash", "subdirectory", "ssr"] as const;
export type Mode = (typeof modes)[number];

/** Serves the API and the built app in `dist`, in one of the ways that it can be deployed. */
export function createSite(mode: Mode, dist: string): Hono {
  // Server rendering needs no client build of its own.
  const root = join(dist, mode === "ssr" ? "history" : mode);
  const files = serveStatic({ root });
  const api = createApiHandler();
  const site = new Hono().all("/api/*", (c) => api(c.req.raw));
  // A missing chunk must be a 404, not the app's HTML.
  site.on("GET", ["/assets/*", "/app/assets/*", "/icon.svg"], files, (c) => c.notFound());

  switch (mode) {
    case "history":
      return site.get("*", serveStatic({ root, path: "index.html" }));
    case "hash":
      return site.get("*", files);
    case "subdirectory":
      return site.get("*", files).get("/app/*", serveStatic({ root, path: "app/index.html" }));
    case "ssr": {
      const template = readFileSync(join(root, "index.html"), "utf8");
      return site.get("*", (c) => renderPage(c.req.raw, template, api));
    }
  }
}

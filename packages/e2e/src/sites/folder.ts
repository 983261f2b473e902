import { statSync } from "node:fs";
import { join } from "node:path";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import type { Handler } from "./handler.ts";

/**
 * Serves the files in `root` as common static hosts do: it decodes paths, redirects `/about` to `/about/`
 * where that is a folder, and has no fallback page.
 */
export function folderHandler(root: string): Handler {
  return new Hono()
    .use(async ({ req, redirect }, next) => {
      const { pathname, search } = new URL(req.url);
      const isFolder = statSync(join(root, req.path), { throwIfNoEntry: false })?.isDirectory();
      return isFolder && !pathname.endsWith("/") ? redirect(`${pathname}/${search}`, 301) : next();
    })
    .use(serveStatic({ root })).fetch;
}

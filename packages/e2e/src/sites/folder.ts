import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import type { Handler } from "./handler.ts";

/** Serves the files in `root` as a static host would, with no fallback page. */
export function folderHandler(root: string): Handler {
  return new Hono().use(serveStatic({ root })).fetch;
}

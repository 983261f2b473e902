import { serveWithNode } from "./node-server.ts";
import type { Site } from "./site.ts";

/** Runs the development server of the app in `root`, on a free port, for the enclosing file or `describe`. */
export function serveWithVite(root: string): Pick<Site, "url"> {
  return serveWithNode(root, (host, port) => ({
    args: ["node_modules/vite/bin/vite.js", `--host=${host}`, `--port=${port}`, "--strictPort"],
    env: { NODE_ENV: "development" },
  }));
}

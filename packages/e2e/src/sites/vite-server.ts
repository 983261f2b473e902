import { type ChildProcess, spawn } from "node:child_process";
import getPort from "get-port";
import { afterAll, beforeAll, vi } from "vitest";
import type { Site } from "./site.ts";

/** Runs the development server of the app in `root`, on a free port, for the enclosing file or `describe`. */
export function serveWithVite(root: string): Pick<Site, "url"> {
  let vite: ChildProcess | undefined;
  let origin: string;

  beforeAll(async () => {
    const port = await getPort({ host: "127.0.0.1" });
    origin = `http://127.0.0.1:${port}`;
    const args = ["node_modules/vite/bin/vite.js", "--host=127.0.0.1", `--port=${port}`, "--strictPort"];
    vite = spawn(process.execPath, args, {
      cwd: root,
      env: { ...process.env, NODE_ENV: "development" },
      stdio: ["pipe", "ignore", "ignore"],
    });
    await vi.waitFor(() => fetch(origin), { timeout: 60_000 });
  });
  afterAll(() => void vite?.kill());

  return { url: (path = "/") => origin + path };
}

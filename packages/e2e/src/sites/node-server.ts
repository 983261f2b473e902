import { type ChildProcess, spawn } from "node:child_process";
import getPort from "get-port";
import { afterAll, beforeAll, vi } from "vitest";
import type { Site } from "./site.ts";

const HOST = "127.0.0.1";

/** Runs a script in `root` that listens on a free port, for the enclosing file or `describe`. */
export function serveWithNode(
  root: string,
  commandFor: (host: string, port: string) => { args: string[]; env: NodeJS.ProcessEnv },
): Pick<Site, "url"> {
  let server: ChildProcess | undefined;
  let origin: string;

  beforeAll(async () => {
    const port = await getPort({ host: HOST });
    origin = `http://${HOST}:${port}`;
    const { args, env } = commandFor(HOST, `${port}`);
    server = spawn(process.execPath, args, {
      cwd: root,
      env: { ...process.env, ...env },
      stdio: ["pipe", "ignore", "ignore"],
    });
    await vi.waitFor(() => fetch(origin), { timeout: 60_000 });
  });
  afterAll(() => void server?.kill());

  return { url: (path = "/") => origin + path };
}

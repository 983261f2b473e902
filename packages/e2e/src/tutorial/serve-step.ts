import { proxy } from "hono/proxy";
import { afterAll, beforeAll, beforeEach } from "vitest";
import { createProject } from "../../../vite/test/project.ts";
import { run } from "../checkout.ts";
import { serveWithNode } from "../sites/node-server.ts";
import { type Site, serveSite } from "../sites/site.ts";

/** The tutorial's app as a step leaves it. */
export interface Step extends Site {
  /** Whether its pages are forbidden to run scripts, for the current test. */
  hasNoScript: boolean;
  /** Whether its API fails, for the current test. */
  isApiDown: boolean;
}

/** Checks, builds and serves the app, for the enclosing `describe`. */
export function serveStep(files: Record<string, string>): Step {
  const { root, remove } = createProject(files, "starter-server");
  afterAll(() => remove());
  beforeAll(async () => {
    // pnpm's commands do not run through a link to node_modules, so `npm run build` is spelled out.
    const node = (script: string, ...args: string[]): Promise<string> =>
      run(root, process.execPath, `node_modules/${script}`, ...args);
    // For the reader, the development server has written the declarations.
    if (files["src/server.tsx"]) await node("@wayside/vite/bin.js", "types");
    await Promise.all([node("typescript/bin/tsc"), node("vite/bin/vite.js", "build")]);
  });

  const app = serveWithNode(root, (host, port) => ({
    args: files["start.js"]
      ? ["start.js"]
      : ["node_modules/vite/bin/vite.js", "preview", `--host=${host}`, `--port=${port}`, "--strictPort"],
    env: { HOST: host, PORT: port },
  }));

  const site = serveSite(() => async (request) => {
    const { pathname, search } = new URL(request.url);
    if (step.isApiDown && pathname.startsWith("/api/")) return new Response(null, { status: 503 });
    const response = await proxy(app.url(pathname + search), { raw: request, redirect: "manual" });
    // This forbids scripts in the same way in every engine.
    if (step.hasNoScript) response.headers.set("content-security-policy", "script-src 'none'");
    return response;
  });
  const step: Step = { ...site, hasNoScript: false, isApiDown: false };
  beforeEach(() => {
    step.hasNoScript = step.isApiDown = false;
    site.requests.length = 0;
  });
  return step;
}

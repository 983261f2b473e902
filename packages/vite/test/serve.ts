import { join } from "node:path";
import { wayside } from "@wayside/vite";
import { createServer } from "vite";
import { onTestFinished } from "vitest";
import { createProject, serverEntry } from "./project.ts";

/** Runs an app in a development server for one test. */
export async function serve(files: Record<string, string>, options = {}) {
  const project = createProject({ "src/server.tsx": serverEntry(), ...files });
  const server = await createServer({
    root: project.root,
    cacheDir: join(project.root, ".cache"),
    configFile: false,
    logLevel: "silent",
    plugins: [wayside(options)],
    optimizeDeps: { noDiscovery: true },
    // Node loads these once for all tests.
    ssr: { external: ["@wayside/core", "@wayside/preact", "@wayside/vite"] },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(async () => {
    await server.close();
    project.remove();
  });

  const load = (file = "/src/server.tsx") => server.ssrLoadModule(file);
  /** The status and the text of the page at `url`, or where it redirects. */
  async function get(url: string, context?: unknown) {
    const { status, html, redirect } = await (await load()).render(url, context);
    return `${status} ${redirect ?? html.replace(/<.*?>/g, "").replaceAll("&quot;", '"')}`;
  }
  const getAll = async (urls: string[]) =>
    Object.fromEntries(await Promise.all(urls.map(async (url) => [url, await get(url)])));
  return { ...project, server, load, get, getAll };
}

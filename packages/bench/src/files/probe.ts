// Runs in a process of its own, in the app's folder, and prints the milliseconds that one task took.
import { rmSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { PluginOption, ViteDevServer } from "vite";

const MODULE = "virtual:wayside/routes";

async function start(plugins: PluginOption): Promise<ViteDevServer> {
  const { createServer } = await import("vite");
  const server = await createServer({
    plugins: [plugins],
    cacheDir: ".cache",
    logLevel: "error",
    optimizeDeps: { noDiscovery: true },
    server: { host: "127.0.0.1", port: 0, preTransformRequests: false },
  });
  return server.listen();
}

async function time(work: () => unknown): Promise<number> {
  const before = performance.now();
  await work();
  return performance.now() - before;
}

const tasks: Record<string, () => Promise<number>> = {
  /** From importing Vite to listening, with no plugin. */
  start: () => time(() => start([])),

  /** Reading and checking every file, writing the declarations, and making the module. */
  async generate(): Promise<number> {
    const [{ resolveConfig }, { wayside }] = await Promise.all([import("vite"), import("@wayside/vite")]);
    const plugins = wayside();
    const config = await resolveConfig({ plugins }, "serve");
    const { api, load } = plugins[0] as unknown as {
      api: { generate(): void };
      load: { handler(id: string): string };
    };
    rmSync("src/wayside-routes.d.ts", { force: true });
    return time(() => {
      api.generate();
      const code = load.handler.call({ environment: { mode: "dev", config } }, `\0${MODULE}`);
      if (!code.includes("/s9/")) throw new Error("The module lacks a route.");
    });
  },

  /** From writing a file to a development server's having the new module ready for the browser. */
  async add(): Promise<number> {
    const { watcher, environments } = await start((await import("@wayside/vite")).wayside());
    const hasFile = async (): Promise<boolean> =>
      !!(await environments.client.transformRequest(MODULE))?.code.includes("added.tsx");
    await hasFile();
    // The watcher says nothing of having caught up.
    for (let known = ""; known !== JSON.stringify(watcher.getWatched()); await setTimeout(500)) {
      known = JSON.stringify(watcher.getWatched());
    }
    const taken = await time(async () => {
      writeFileSync("src/routes/s0/added.tsx", "export default () => null;");
      while (!(await hasFile())) await setTimeout(1);
    });
    rmSync("src/routes/s0/added.tsx");
    return taken;
  },
};

console.log(await tasks[process.argv[2] as string]?.());
process.exit();

import { existsSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { unescape as decode } from "node:querystring";
import type { Plugin, Rolldown } from "vite";
import { failWithAll } from "../diagnostics.js";
import { SERVER_ONLY } from "../files/names.js";
import { builtChain, servedChain } from "./chain.js";
import { findFileUrls } from "./find-file-urls.js";

const QUERY = /[?#].*/s;
const WORKER_QUERY = /[?&](shared)?worker\b/;

/** Refuses to give a browser any of the app's `*.server.*` files. */
export function serverOnlyPlugin(): Plugin {
  let root: string;
  const nameOf = (id: string): string =>
    (isAbsolute(id) ? posix.relative(root, id) : id.replace("\0", "")).replace(QUERY, "");

  /** An installed package may mean something else by the name, and its user could not rename the file. */
  function isServerOnly(id: string): boolean {
    const name = nameOf(id);
    return SERVER_ONLY.test(name) && !name.split("/").includes("node_modules");
  }

  /** Throws if there is any chain. Each ends at a server's file. */
  function refuse(chains: string[][]): void {
    // A chain that goes on through such a file would only repeat the mistake.
    const lines = chains.map((chain) =>
      chain
        .slice(0, chain.findIndex(isServerOnly) + 1)
        .map(nameOf)
        .join(" → "),
    );
    failWithAll([...new Set(lines)].sort().map((line) => ["server-only", line]));
  }

  return {
    name: "wayside:server-only",
    // Vitest runs tests that have a DOM in a client environment too, but with a module runner, in Node.
    applyToEnvironment: ({ config }) => config.consumer === "client" && !config.dev.moduleRunnerTransform,

    // A worker is bundled apart, with plugins of its own.
    config: () => ({ worker: { plugins: () => [serverOnlyPlugin()] } }),

    configResolved(config): void {
      root = config.root;
    },

    // Besides modules, a development server gives any file as it is to whoever asks for its address.
    configureServer({ middlewares, config, environments: { client } }): void {
      async function check(url: string): Promise<void> {
        const path = posix.normalize(decode(url.replace(QUERY, ""))).replace(decode(config.base), "/");
        if (!client || !SERVER_ONLY.test(path)) return;
        const id = (await client.pluginContainer.resolveId(path))?.id;
        if (id && existsSync(id) && isServerOnly(id)) refuse([servedChain(client, id)]);
      }
      middlewares.use((request, _response, next) => void check(request.url ?? "").then(() => next(), next));
    },

    // Not at the import, which may stand behind `import.meta.env.SSR` and never be made.
    load: {
      order: "pre",
      filter: { id: /\.server\./ },
      handler(id): string | undefined {
        if (!isServerOnly(id)) return;
        if (this.environment.mode === "dev") refuse([servedChain(this.environment, id)]);
        // The worker's own build would fail first, and knows nothing of what imports it.
        return WORKER_QUERY.test(id) ? "export default null;" : undefined;
      },
    },

    transform: {
      filter: { code: /\bimport\.meta\.url\b/ },
      async handler(code, id): Promise<Rolldown.TransformResult> {
        if (!code.includes(".server")) return;
        const { environment } = this;
        // In a URL, "a.ts" may mean "./a.ts". One that leads to no file is left to the browser.
        const urls = findFileUrls(id, code).flatMap((url) =>
          url.includes(".server") ? [url, `./${url}`] : [],
        );
        const found = await Promise.all(urls.map((url) => this.resolve(url, id).catch(() => null)));
        const files = found.flatMap((file) =>
          file && !file.external && isServerOnly(file.id) ? file.id : [],
        );
        if (environment.mode === "dev") refuse(files.map((file) => [...servedChain(environment, id), file]));
        return files.length ? { meta: { serverFiles: files } } : null;
      },
    },

    // Only now does a build know what imports each module.
    buildEnd(): void {
      if (this.environment.mode !== "build") return;
      const chains = [...this.getModuleIds()].flatMap((id) => {
        const module = this.getModuleInfo(id);
        // An external module has no code here.
        if (isServerOnly(id) && module?.code !== null) return [builtChain(this, id)];
        const files: string[] = module?.meta.serverFiles ?? [];
        return files.map((file) => [...builtChain(this, id), file]);
      });
      refuse(chains);
    },

    // Whatever else has been copied, as for a stylesheet's `url()` or by another plugin.
    generateBundle(_options, bundle): void {
      const files = Object.values(bundle).flatMap((file) =>
        file.type === "asset" ? file.originalFileNames : [],
      );
      refuse(files.filter(isServerOnly).map((file) => [file]));
    },
  };
}

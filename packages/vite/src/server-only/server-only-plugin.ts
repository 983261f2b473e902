import { existsSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { unescape as decode } from "node:querystring";
import { type DevEnvironment, isCSSRequest, type Plugin, type Rolldown } from "vite";
import { failWithAll } from "../diagnostics.js";
import { SERVER_ONLY } from "../files/names.js";
import { isPrerendering } from "../prerender-plugin.js";
import { builtChain, servedChain } from "./chain.js";
import { findFileUrls } from "./find-file-urls.js";
import { pinExports } from "./pin-exports.js";
import { prerenderChunks } from "./prerender-chunks.js";

const QUERY = /[?#].*/s;
const WORKER_QUERY = /[?&](shared)?worker\b/;
/** A file that a development server may write into the module that names its URL. */
const INLINED_WHEN_SERVED = /\.svg($|\?)|[?&]inline\b/;
const DATA_URL = /["'`]data:/;

/** Refuses to give a browser any of the app's `*.server.*` files. An import that sends it nothing is no mistake. */
export function serverOnlyPlugins(): Plugin[] {
  let root: string;
  /** The server's files that each module names in a `new URL()`. No module graph has those. */
  const urlsIn = new Map<string, string[]>();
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

  /** A module that names a file in a `new URL()`. */
  function namerOf(file: string): string | undefined {
    return [...urlsIn].find(([, files]) => files.some((each) => nameOf(each) === nameOf(file)))?.[0];
  }

  function refuseToServe(environment: DevEnvironment, file: string): void {
    const namer = namerOf(file);
    refuse([namer ? [...servedChain(environment, namer), file] : servedChain(environment, file)]);
  }

  /** The chain to each of the server's files that has code in a chunk, or is inlined there. */
  function leaksIn(build: Rolldown.PluginContext, { modules }: Rolldown.OutputChunk): string[][] {
    return Object.entries(modules).flatMap(([id, { code }]) => {
      if (isServerOnly(id)) return code?.trim() ? [builtChain(build, id)] : [];
      const files = urlsIn.get(id) ?? [];
      return files[0] && DATA_URL.test(code ?? "")
        ? files.map((file) => [...builtChain(build, id), file])
        : [];
    });
  }

  /** The chain to a file that a build has copied, as far as it is known. */
  function copiedChain(build: Rolldown.PluginContext, file: string): string[] {
    const id = [...build.getModuleIds()].find((each) => nameOf(each) === nameOf(file)) ?? namerOf(file);
    return [...(id ? builtChain(build, id) : []), file];
  }

  // Vitest runs tests that have a DOM in a client environment too, but with a module runner, in Node.
  const applyToEnvironment: Plugin["applyToEnvironment"] = ({ config }) =>
    config.consumer === "client" && !config.dev.moduleRunnerTransform;

  const sources: Plugin = {
    name: "wayside:server-only",
    applyToEnvironment,

    // A worker is bundled apart, with plugins of its own.
    config: () => ({ worker: { plugins: () => serverOnlyPlugins() } }),

    configResolved(config): void {
      root = config.root;
    },

    // Besides modules, a development server gives any file as it is to whoever asks for its address.
    configureServer({ middlewares, config, environments: { client } }): void {
      async function check(url: string): Promise<void> {
        const path = posix.normalize(decode(url.replace(QUERY, ""))).replace(decode(config.base), "/");
        if (!client || !SERVER_ONLY.test(path)) return;
        const id = (await client.pluginContainer.resolveId(path))?.id;
        if (id && existsSync(id) && isServerOnly(id)) refuseToServe(client, id);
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
      async handler(code, id): Promise<void> {
        urlsIn.delete(id);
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
        urlsIn.set(id, files);
        if (environment.mode !== "dev") return;
        for (const file of files) if (INLINED_WHEN_SERVED.test(file)) refuseToServe(environment, file);
      },
    },

    // A stylesheet leaves no code in its chunk, and Vite goes on to drop a chunk that has nothing else.
    renderChunk(_code, { moduleIds }): void {
      const sheets = moduleIds.filter((id) => isServerOnly(id) && isCSSRequest(id) && !QUERY.test(id));
      refuse(sheets.map((id) => builtChain(this, id)));
    },
  };

  // It comes last, so as to judge what is left after tree-shaking and after other plugins.
  const output: Plugin = {
    name: "wayside:server-only-output",
    apply: "build",
    enforce: "post",
    applyToEnvironment,

    transform: {
      filter: { id: /\.server\./ },
      handler(code, id): Rolldown.TransformResult {
        // No line moves, so the source map is still good.
        return isServerOnly(id) ? { code: pinExports(id, code), map: null } : null;
      },
    },

    generateBundle: {
      order: "post",
      handler(_options, bundle): void {
        const spent = isPrerendering(this.environment.getTopLevelConfig()) ? prerenderChunks(bundle) : [];
        if (spent.some((chunk) => leaksIn(this, chunk).length)) {
          for (const { fileName } of spent) {
            delete bundle[fileName];
            delete bundle[`${fileName}.map`];
          }
        }

        refuse(
          Object.values(bundle).flatMap((file) =>
            file.type === "chunk"
              ? leaksIn(this, file)
              : file.originalFileNames.filter(isServerOnly).map((name) => copiedChain(this, name)),
          ),
        );
      },
    },
  };

  return [sources, output];
}

import { dirname, posix, resolve } from "node:path";
import type { Plugin, ResolvedConfig, Rolldown } from "vite";
import { warn } from "../diagnostics.js";
import { SERVER_ONLY } from "../files/names.js";
import { quote } from "../generate/literals.js";
import { isPrerendering } from "../prerender-plugin.js";
import { type Links, linksTo } from "./links.js";
import { listAssets } from "./list-assets.js";
import { keyOf, readRecord, recordPath, writeRecord } from "./record.js";
import { LOOK_UP, relink, withLinks } from "./server-links.js";
import { tagImporters } from "./tag-importers.js";

/** Where the client's chunks find the Links while the preset runs them. In a browser it is not there. */
const GLOBAL = "waysideAssets";

function moduleKey(id: string, { root }: ResolvedConfig): string {
  return keyOf(posix.relative(root, id));
}

function lazyModules(build: Rolldown.PluginContext): Set<string> {
  return new Set(
    [...build.getModuleIds()].flatMap((id) => build.getModuleInfo(id)?.dynamicallyImportedIds ?? []),
  );
}

function warnOfUnlinked(modules: Set<string>, links: Links, config: ResolvedConfig): void {
  const names = [...modules]
    .filter((id) => /\.[jt]sx$/.test(id) && !SERVER_ONLY.test(id) && !links[moduleKey(id, config)])
    .map((id) => posix.relative(config.root, id));
  if (names.length) warn("no-client-build", names.slice(0, 3).join(", "));
}

function chunksWithLinks(bundle: Rolldown.OutputBundle): Rolldown.OutputChunk[] {
  return Object.values(bundle).flatMap((file) =>
    file.type === "chunk" && file.code.includes(LOOK_UP) ? file : [],
  );
}

/** Gives each importer of a lazy page an `assets` property, from which a server writes the page's links. */
export function assetsPlugin(): Plugin {
  let isRelative = false;
  let hasBuiltClient = false;
  /** The server's chunks that this run has written. Its client may be built after them, or meanwhile. */
  const serverFiles = new Set<string>();
  const recordOf = ({ cacheDir, base }: ResolvedConfig): string =>
    recordPath(cacheDir, isRelative ? "./" : base);

  function recordLinks(build: Rolldown.PluginContext, bundle: Rolldown.OutputBundle): void {
    const { config, name } = build.environment;
    // Another environment for browsers, such as a service worker's, has no pages.
    if (hasBuiltClient && name !== "client") return;
    hasBuiltClient = name === "client";
    const links: Links = Object.fromEntries(
      [...listAssets(bundle, lazyModules(build))].map(([id, files]) => [
        moduleKey(id, config),
        linksTo(files, config),
      ]),
    );
    if (isPrerendering(config)) Reflect.set(globalThis, GLOBAL, links);
    writeRecord(recordOf(config), links);
    for (const file of serverFiles) relink(file, links);
  }

  function defineLinks(build: Rolldown.PluginContext, bundle: Rolldown.OutputBundle): void {
    const { config } = build.environment;
    const links = readRecord(recordOf(config));
    for (const chunk of chunksWithLinks(bundle)) chunk.code = withLinks(chunk.code, links);
    // A builder has the client's build still to come.
    if (hasBuiltClient || !config.builder) warnOfUnlinked(lazyModules(build), links, config);
  }

  return {
    name: "wayside:assets",
    apply: "build",
    sharedDuringBuild: true,

    // Once it is resolved for a server's build, a relative base cannot be told from "/".
    config: {
      order: "post",
      handler({ base }): void {
        isRelative = base === "./" || base === "";
      },
    },

    transform: {
      // By now it is JavaScript, and `import.meta.glob` has been written out.
      order: "post",
      filter: { code: /\bimport\s*\(/, id: { exclude: /\.(html|css)$/ } },
      async handler(code, id): Promise<Rolldown.TransformResult> {
        const { config } = this.environment;
        const isServer = config.consumer === "server";
        if (!isServer && !isPrerendering(config)) return;

        const tagged = await tagImporters(id, code, async (specifier) => {
          // The bundler may never follow this import. If it does, it reports the failure.
          const module = await this.resolve(specifier, id).catch(() => null);
          if (!module || module.external) return;
          const key = quote(moduleKey(module.id, config));
          return isServer ? `${LOOK_UP}(${key})` : `globalThis.${GLOBAL}?.[${key}]`;
        });
        // No line moves, so the source map is still good.
        return tagged === code ? null : { code: tagged, map: null };
      },
    },

    generateBundle(_options, bundle): void {
      if (this.environment.config.consumer === "client") recordLinks(this, bundle);
      else defineLinks(this, bundle);
    },

    writeBundle({ dir, file = "" }, bundle): void {
      const { config } = this.environment;
      if (config.consumer === "client") return;
      const links = readRecord(recordOf(config));
      for (const { fileName } of chunksWithLinks(bundle)) {
        const path = resolve(dir ?? dirname(file), fileName);
        serverFiles.add(path);
        relink(path, links);
      }
    },
  };
}

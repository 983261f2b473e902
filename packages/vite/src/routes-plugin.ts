import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { fail } from "./diagnostics.js";
import { roleOf } from "./files/names.js";
import { createRoutesFolder, type RoutesFolder } from "./files/read-folder.js";
import type { Folder } from "./files/tree.js";
import { writeDeclarations } from "./generate/declarations.js";
import { MODULE_PREFIX } from "./generate/literals.js";
import { generateModule } from "./generate/module.js";
import { optimizerOptions } from "./optimizer.js";

/** What the plugin offers the command line. */
export interface RoutesApi {
  /** Reads every folder and writes the declarations, or throws for the mistakes. */
  generate(): void;
}

export const ROUTES_PLUGIN = "wayside:routes";

const DEFAULT_FOLDERS = { routes: "src/routes" };

function locate(root: string, path: string): string {
  return normalizePath(resolve(root, path.replaceAll("\\", "/")));
}

/** Serves a module for each folder, and keeps it and the declarations in step with the files. */
export function routesPlugin(given: Record<string, string> | undefined): Plugin<RoutesApi> {
  const paths = Object.entries(given ?? DEFAULT_FOLDERS);
  let root = "";
  let folders: RoutesFolder[] = [];
  /** What each folder held when there was last no mistake in any. */
  let trees = new Map<RoutesFolder, Folder>();
  let failure: Error | undefined;
  /** Counts the changes that the app must be loaded again for. */
  let version = 0;
  /** The version that each environment was last told of. */
  const told = new Map<string, number>();

  function generate(): void {
    // An app with only hand-written tables has no folder, and need not say so.
    const wanted = folders.filter(({ path }) => given || existsSync(path));
    const next = new Map(wanted.map((folder) => [folder, folder.read()]));
    if (failure || JSON.stringify([...next]) !== JSON.stringify([...trees])) version++;
    [trees, failure] = [next, undefined];
    writeDeclarations(trees, root);
  }

  /** A development server goes on after a mistake, and shows it. */
  function tryToGenerate(): void {
    try {
      generate();
    } catch (error) {
      failure = error as Error;
    }
  }

  function concerns(file: string): boolean {
    return folders.some(({ path }) => file.startsWith(`${path}/`) && roleOf(file.slice(path.length + 1)));
  }

  return {
    name: ROUTES_PLUGIN,
    api: { generate },

    config: (config) =>
      optimizerOptions(
        config,
        paths.map(([, path]) => locate(config.root ?? "", path)),
      ),

    configResolved(config): void {
      root = config.root;
      folders = paths.map(([name, path]) => createRoutesFolder(name, locate(root, path), root));
    },

    configureServer({ watcher, config, environments }): void {
      // Vite watches only its root, and the files outside it that are imported already.
      watcher.add(folders.map(({ path }) => path).filter((path) => !path.startsWith(`${root}/`)));
      tryToGenerate();
      if (failure) config.logger.error(failure.message);
      for (const name of Object.keys(environments)) told.set(name, version);
    },

    buildStart(): void {
      if (this.environment.mode === "build") generate();
    },

    resolveId: {
      filter: { id: /^virtual:wayside\// },
      handler: (id) => `\0${id}`,
    },

    load: {
      filter: { id: /^\0virtual:wayside\// },
      handler(id): string {
        const name = id.slice(MODULE_PREFIX.length + 1);
        const folder = folders.find((each) => each.name === name) ?? fail("unknown-folder", name);
        if (failure) throw failure;
        const { mode, config } = this.environment;
        if (mode === "build") this.addWatchFile(folder.path);
        const isHot = mode === "dev" && config.consumer === "client";
        return generateModule(trees.get(folder) ?? folder.read(), folder.path, isHot);
      },
    },

    watchChange(file): void {
      if (this.environment.mode === "dev" && concerns(normalizePath(file))) tryToGenerate();
    },

    hotUpdate({ file, timestamp }): [] | undefined {
      const { name, moduleGraph, hot } = this.environment;
      // Vite leaves the code of a module that accepts an update as it is. After a reload, it would import
      // an older address of a `.data` file than the pages do, and so another copy.
      for (const folder of folders) {
        const module = moduleGraph.getModuleById(`\0${MODULE_PREFIX}${folder.name}`);
        if (module) moduleGraph.invalidateModule(module, new Set(), timestamp);
      }
      if (failure && concerns(file)) throw failure;
      if (failure || told.get(name) === version) return;
      told.set(name, version);
      hot.send({ type: "full-reload" });
      return [];
    },
  };
}

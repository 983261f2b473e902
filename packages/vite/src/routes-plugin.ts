import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { fail } from "./diagnostics.js";
import { type Role, roleOf } from "./files/names.js";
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
  /** Whether the app has been kept from loading by a failure, or has had one shown over it. */
  let hasThrown = false;
  /** Counts the changes that the app must be loaded again for. */
  let version = 0;
  /** The version that each environment was last told of. */
  const told = new Map<string, number>();

  function generate(): void {
    // An app with only hand-written tables has no folder, and need not say so.
    const wanted = folders.filter(({ path }) => given || existsSync(path));
    const next = new Map(wanted.map((folder) => [folder, folder.read()]));
    if (hasThrown || JSON.stringify([...next]) !== JSON.stringify([...trees])) version++;
    [trees, failure, hasThrown] = [next, undefined, false];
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

  /** Throws the failure, unless the files have been mended without the watcher's saying so. */
  function throwAnyFailure(): void {
    if (failure) tryToGenerate();
    hasThrown ||= !!failure;
    if (failure) throw failure;
  }

  function roleAt(file: string): Role | undefined {
    const folder = folders.find(
      ({ path }) => file.startsWith(`${path}/`) && roleOf(file.slice(path.length + 1)),
    );
    return folder && roleOf(file.slice(folder.path.length + 1));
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
        throwAnyFailure();
        const { mode, config } = this.environment;
        if (mode === "build") this.addWatchFile(folder.path);
        const isHot = mode === "dev" && config.consumer === "client";
        return generateModule(trees.get(folder) ?? folder.read(), folder.path, isHot);
      },
    },

    watchChange(file): void {
      if (this.environment.mode === "dev" && roleAt(normalizePath(file))) tryToGenerate();
    },

    async hotUpdate({ type, file, modules, timestamp, read }): Promise<[] | undefined> {
      const { name, moduleGraph, hot } = this.environment;
      // Vite leaves the code of a module that accepts an update as it is. After a reload, it would import
      // an older address of a `.data` file than the pages do, and so another copy.
      for (const folder of folders) {
        const module = moduleGraph.getModuleById(`\0${MODULE_PREFIX}${folder.name}`);
        if (module) moduleGraph.invalidateModule(module, new Set(), timestamp);
      }
      const role = roleAt(file);
      // An editor may empty a file before it writes it, which this waits for.
      if (role && failure && type !== "delete") await read();
      if (role) throwAnyFailure();
      if (failure || told.get(name) === version) {
        // Pages import the table that imports them, and in such a cycle Vite answers a syntax error with a reload.
        if (role?.kind === "data")
          await Promise.all(modules.map(({ url }) => this.environment.transformRequest(url)));
        return;
      }
      told.set(name, version);
      hot.send({ type: "full-reload" });
      return [];
    },
  };
}

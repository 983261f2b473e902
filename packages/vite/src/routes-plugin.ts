import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type DevEnvironment, normalizePath, type Plugin } from "vite";
import { fail } from "./diagnostics.js";
import { createRoutesFolder, type RoutesFolder } from "./files/read-folder.js";
import { MODULE_PREFIX } from "./generate/literals.js";
import { createGenerator, type Generator } from "./generator.js";
import { optimizerOptions } from "./optimizer.js";

/** What the plugin offers the command line. */
export type RoutesApi = Pick<Generator, "generate">;

export const ROUTES_PLUGIN = "wayside:routes";

const DEFAULT_FOLDERS = { routes: "src/routes" };

function locate(root: string, path: string): string {
  return normalizePath(resolve(root, path.replaceAll("\\", "/")));
}

/** Serves a module for each folder, and has a running app follow the files. */
export function routesPlugin(
  given: Record<string, string> | undefined,
  hasServer: boolean,
): Plugin<RoutesApi> {
  const paths = Object.entries(given ?? DEFAULT_FOLDERS);
  if (hasServer && given?.template) fail("bad-server", "one of the folders is named template");
  let folders: RoutesFolder[];
  let generator: Generator;
  /** The environments of a development server, each with the version that it was last told of. */
  const told = new Map<DevEnvironment, number>();

  return {
    name: ROUTES_PLUGIN,
    api: { generate: () => generator.generate() },

    config: (config) =>
      optimizerOptions(
        config,
        paths.map(([, path]) => locate(config.root ?? "", path)),
      ),

    configResolved({ root }): void {
      folders = paths.map(([name, path]) => createRoutesFolder(name, locate(root, path), root));
      generator = createGenerator(folders, root, { isOptional: !given, hasServer });
    },

    configureServer({ watcher, config, environments }): void {
      // Vite watches only its root, and the files outside it that are imported already.
      watcher.add(folders.map(({ path }) => path).filter((path) => !path.startsWith(`${config.root}/`)));
      generator.tryToGenerate();
      if (generator.failure) config.logger.error(generator.failure.message);
      told.clear();
      for (const environment of Object.values(environments)) told.set(environment, generator.version);
    },

    buildStart(): void {
      if (this.environment.mode !== "build") return;
      for (const { path } of folders) if (existsSync(path)) this.addWatchFile(path);
      generator.generate();
    },

    resolveId: {
      filter: { id: /^virtual:wayside\// },
      handler: (id) => `\0${id}`,
    },

    load: {
      filter: { id: /^\0virtual:wayside\// },
      handler(id): string {
        const { mode, config } = this.environment;
        return generator.moduleFor(
          id.slice(MODULE_PREFIX.length + 1),
          mode === "dev" && config.consumer === "client",
        );
      },
    },

    watchChange(file): void {
      if (!told.size) return;
      // A checkout changes many files at once, and reading the folder for the first has found them all.
      if (folders.some((folder) => folder.hasChanged(normalizePath(file)))) generator.tryToGenerate();
      // Any change may reach a `.data` file. Vite leaves the code of a module that accepts it as it is, which
      // after a reload would import an older address of that file than the pages do, and so another copy.
      for (const { moduleGraph } of told.keys()) {
        for (const { name } of folders) {
          const module = moduleGraph.getModuleById(`\0${MODULE_PREFIX}${name}`);
          if (module) moduleGraph.invalidateModule(module);
        }
      }
    },

    async hotUpdate({ type, file, modules, read }): Promise<[] | undefined> {
      const { environment } = this;
      const role = folders.map((folder) => folder.roleOf(file)).find(Boolean);
      // An editor may empty a file before it writes it, which this waits for.
      if (role && generator.failure && type !== "delete") await read();
      if (role) generator.throwAnyFailure();

      if (!generator.failure && told.get(environment) !== generator.version) {
        told.set(environment, generator.version);
        environment.hot.send({ type: "full-reload" });
        return [];
      }
      // Pages import the table that imports them, and in such a cycle Vite answers a syntax error with a reload.
      if (role?.kind === "data" && type === "update") {
        await Promise.all(modules.map(({ url }) => environment.transformRequest(url)));
      }
    },
  };
}

import { existsSync } from "node:fs";
import { posix, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createServerModuleRunner, type DevEnvironment, type Plugin } from "vite";
import { fail } from "../diagnostics.js";
import { answerWith } from "./adapter.js";
import { BUILT_ENTRY } from "./build-plugin.js";

/** Has the server's entry answer whatever `vite` and `vite preview` have no file for. */
export function servePlugin(entry: string): Plugin {
  return {
    name: "wayside:server",

    async configureServer({ config, environments, middlewares }): Promise<() => void> {
      const file = resolve(config.root, entry);
      // Vite's own runner runs every module again after any edit. This one runs only the edited module and
      // its importers, so that sessions and connections outlive an edit to a page.
      let runner: ReturnType<typeof createServerModuleRunner> | undefined;
      const middleware = await answerWith(entry, () => {
        runner ??= createServerModuleRunner(environments.ssr as DevEnvironment, { hmr: false });
        return runner.import(file);
      });
      return () => void middlewares.use(middleware);
    },

    // No hot update reaches the browser from a file that only the server has.
    hotUpdate({ file, modules, server }): void {
      const { moduleGraph, hot } = server.environments.client;
      if (this.environment.name !== "ssr" || !modules.length) return;
      if (!moduleGraph.getModulesByFile(file)?.size) hot.send({ type: "full-reload" });
    },

    async configurePreviewServer({ config, middlewares }): Promise<() => void> {
      const stem = resolve(config.root, config.environments.ssr?.build.outDir ?? "", BUILT_ENTRY);
      const file = [`${stem}.js`, `${stem}.mjs`].find(existsSync) ?? fail("no-server-build", `${stem}.js`);
      const middleware = await answerWith(entry, () => import(pathToFileURL(file).href));

      // Vite's compression would hold a streamed page back until its end.
      const assets = posix.join(config.base, config.build.assetsDir, "/");
      middlewares.use(({ url, headers }, _response, next) => {
        if (!url?.startsWith(assets)) delete headers["accept-encoding"];
        next();
      });
      return () => void middlewares.use(middleware);
    },
  };
}

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { keyOf } from "../assets/record.js";
import { fail } from "../diagnostics.js";
import { quote, TEMPLATE } from "../generate/literals.js";

const PAGE = "index.html";

/** Where the client's build leaves the page for the server's. */
function recordOf({ cacheDir, environments }: ResolvedConfig): string {
  return join(cacheDir, `wayside-template-${keyOf(environments.client?.build.outDir ?? "")}.html`);
}

/** Serves `virtual:wayside/template`: the text of index.html, as Vite has made it. */
export function templatePlugin(): Plugin {
  let development: ViteDevServer | undefined;

  return {
    name: "wayside:template",

    configureServer(server): void {
      development = server;
    },

    load: {
      // Before the plugin of the routes, which takes every other name for a folder's.
      order: "pre",
      filter: { id: new RegExp(`^\\0${TEMPLATE}$`) },
      async handler(): Promise<string> {
        const { mode, name } = this.environment;
        if (mode === "build" && name === "client") fail("no-template", "the browser's code imports it");
        const config = this.environment.getTopLevelConfig();
        const file = development ? posix.join(config.root, PAGE) : recordOf(config);
        this.addWatchFile(file);
        if (!existsSync(file)) fail("no-template", development ? file : "the client has not been built");
        const html = readFileSync(file, "utf8");
        return `export default ${quote((await development?.transformIndexHtml(`/${PAGE}`, html)) ?? html)};`;
      },
    },

    // Left among the public files, the empty page would be served at `/` in place of the rendered one.
    generateBundle: {
      order: "post",
      handler(_options, bundle): void {
        if (this.environment.name !== "client") return;
        const config = this.environment.getTopLevelConfig();
        const page = bundle[PAGE];
        if (page?.type !== "asset") fail("no-template", `the client's build has no ${PAGE}`);
        else {
          mkdirSync(config.cacheDir, { recursive: true });
          writeFileSync(recordOf(config), page.source);
          delete bundle[PAGE];
        }
      },
    },
  };
}

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin, UserConfig, ViteBuilder } from "vite";
import { fail } from "../diagnostics.js";
import { isPrerendering } from "../prerender-plugin.js";

/** The name of the built entry, whatever its source is called. */
export const BUILT_ENTRY = "server";

function sides(entry: string, { root = "", build, environments }: UserConfig): UserConfig["environments"] {
  const outDir = (name: string, folder: string): string =>
    environments?.[name]?.build?.outDir ?? join(build?.outDir ?? "dist", folder);
  return {
    client: { build: { outDir: outDir("client", "client") } },
    ssr: {
      build: {
        outDir: outDir("ssr", "server"),
        copyPublicDir: false,
        rolldownOptions: {
          input: { [BUILT_ENTRY]: resolve(root, entry) },
          // Otherwise the entry also exports what its chunks share, and workerd refuses to start.
          preserveEntrySignatures: "strict",
        },
      },
    },
  };
}

/** With `--watch`, a build has only begun when Vite gives its watcher. */
async function firstOutput(result: Awaited<ReturnType<ViteBuilder["build"]>>): Promise<void> {
  if (!("on" in result)) return;
  await new Promise<void>((done) => result.on("event", ({ code }) => (code === "END" ? done() : undefined)));
}

/** Has one `vite build` make the browser's side and then the server's. */
export function buildPlugin(entry: string): Plugin {
  return {
    name: "wayside:server-build",

    config: (config) => ({ appType: "custom", builder: {}, environments: sides(entry, config) }),

    // With its packages inside, the server hides its errors even on a host that has not set NODE_ENV.
    configEnvironment: (name, _options, { command }) =>
      name === "ssr" && command === "build"
        ? {
            resolve: { noExternal: true },
            define: { "process.env.NODE_ENV": JSON.stringify(process.env.NODE_ENV) },
          }
        : undefined,

    configResolved(config): void {
      if (!existsSync(resolve(config.root, entry))) fail("bad-server", `${entry} does not exist`);
      if (isPrerendering(config)) fail("bad-server", "the preset's prerender option is on");
      if (config.base === "./") fail("bad-server", "the base is relative");
    },

    // After the app's own `builder.buildApp`, if it has one.
    buildApp: {
      order: "post",
      async handler({ environments, build }): Promise<void> {
        for (const environment of [environments.client, ...Object.values(environments)]) {
          if (environment && !environment.isBuilt) await firstOutput(await build(environment));
        }
      },
    },
  };
}

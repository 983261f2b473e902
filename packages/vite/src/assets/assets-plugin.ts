import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Plugin, ResolvedConfig } from "vite";
import { warn } from "../diagnostics.js";
import { quote } from "../generate/literals.js";
import { isPrerendering } from "../prerender-plugin.js";
import { findImporters } from "./find-importers.js";
import { listAssets } from "./list-assets.js";

/** The URLs that importing a module fetches, by the module's key. */
type Assets = Record<string, string[]>;

/** Where the client's chunks find the Assets while the preset runs them. In a browser it is not there. */
const GLOBAL = "waysideAssets";

/** Short, the same on every machine, and no giveaway of a file's name. */
function keyOf(text: string): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, 8);
}

/** Where a client build leaves its Assets for the server build. An app may be built for several bases. */
function recordPath({ cacheDir, base }: ResolvedConfig): string {
  return join(cacheDir, `wayside-assets-${keyOf(base)}.json`);
}

function insertAll(code: string, insertions: [position: number, text: string][]): string {
  const sorted = insertions.sort(([a], [b]) => a - b);
  const parts = sorted.map(
    ([position, text], index) => code.slice(sorted[index - 1]?.[0] ?? 0, position) + text,
  );
  return parts.join("") + code.slice(sorted.at(-1)?.[0] ?? 0);
}

/** Gives each importer of a lazy page an `assets` property, from which a server writes the page's links. */
export function assetsPlugin(): Plugin {
  let config: ResolvedConfig;
  let recorded: Assets = {};
  const moduleKey = (id: string): string => keyOf(posix.relative(config.root, id));

  return {
    name: "wayside:assets",
    apply: "build",

    configResolved(resolved): void {
      config = resolved;
    },

    buildStart(): void {
      if (this.environment.config.consumer !== "server") return;
      const path = recordPath(config);
      recorded = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
    },

    transform: {
      // By now it is JavaScript, and `import.meta.glob` has been written out.
      order: "post",
      filter: { code: /\bimport\s*\(/, id: { exclude: /\.(html|css)$/ } },
      async handler(code, id): Promise<{ code: string; map: null } | undefined> {
        const isServer = this.environment.config.consumer === "server";
        if (!isServer && !isPrerendering(config)) return;

        const insertions: [position: number, text: string][] = [];
        for (const { start, end, specifiers } of findImporters(id, code)) {
          const modules = await Promise.all(specifiers.map((specifier) => this.resolve(specifier, id)));
          const keys = modules.flatMap((module) => (module && !module.external ? moduleKey(module.id) : []));
          const lists = keys.map((key) =>
            isServer ? JSON.stringify(recorded[key] ?? []) : `globalThis.${GLOBAL}?.[${quote(key)}]`,
          );
          insertions.push([start, "Object.assign("], [end, `, { assets: [${lists.join(", ")}] })`]);
        }
        // No line moves, so the source map is still good.
        return { code: insertAll(code, insertions), map: null };
      },
    },

    generateBundle(_options, bundle): void {
      const imported = new Set(
        [...this.getModuleIds()].flatMap((id) => this.getModuleInfo(id)?.dynamicallyImportedIds ?? []),
      );
      if (this.environment.config.consumer === "server") {
        const unknown = [...imported].filter((id) => /\.[jt]sx$/.test(id) && !recorded[moduleKey(id)]);
        if (unknown.length)
          warn(
            "no-client-build",
            unknown
              .slice(0, 3)
              .map((id) => posix.relative(config.root, id))
              .join(", "),
          );
        return;
      }

      // A page may be at any depth, so a relative base is of no use to it.
      const base = config.base.startsWith(".") ? "/" : config.base;
      const assets: Assets = Object.fromEntries(
        [...listAssets(bundle, imported)].map(([id, files]) => [
          moduleKey(id),
          files.map((file) => base + encodeURI(file)),
        ]),
      );
      if (isPrerendering(config)) Reflect.set(globalThis, GLOBAL, assets);
      mkdirSync(config.cacheDir, { recursive: true });
      writeFileSync(recordPath(config), JSON.stringify(assets));
    },
  };
}

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { type Entry, modulesIn, entry as runsEntry, upperFloorsAmong } from "./entry.ts";

/** How to build a fixture. */
export interface BundleOptions {
  /** The major version of Preact; by default 11, or `WAYSIDE_PREACT`. */
  preact?: 10 | 11;
  /** What `#entry` stands for; by default the main entry, or `WAYSIDE_ENTRY`. */
  entry?: Entry;
  /** Leaves out development messages, and minifies. */
  production?: boolean;
  /** Overrides, such as `{ format: "iife", splitting: false }` for a classic script. */
  esbuild?: BuildOptions;
}

const packages = fileURLToPath(new URL("../../..", import.meta.url));

const waysideSource: Plugin = {
  name: "wayside-source",
  setup(bundler): void {
    bundler.onResolve({ filter: /^@wayside\// }, ({ path }) => {
      const [, name = "", ...entry] = path.split("/");
      const stem = join(packages, name, "src", ...entry);
      return { path: [join(stem, "index.ts"), `${stem}.ts`].find(existsSync) };
    });
  },
};

const preact10: Plugin = {
  name: "preact-10",
  setup(bundler): void {
    bundler.onResolve({ filter: /^preact(\/|$)/ }, ({ path, kind }) =>
      bundler.resolve(path.replace("preact", "preact10"), { kind, resolveDir: join(packages, "tooling") }),
    );
  },
};

/**
 * Bundles `fixtures/NAME.tsx` (or `.ts`) against the built packages, or their source if
 * `WAYSIDE_SOURCE` is set. Gives each file's text by its name. On `/mini` it rejects if the fixture would start
 * with anything from the floors above.
 */
export async function bundleFixture(name: string, options: BundleOptions = {}): Promise<Map<string, string>> {
  const { entry = runsEntry } = options;
  const { outputFiles = [], metafile } = await build({
    absWorkingDir: join(packages, "e2e"),
    entryPoints: { [basename(name)]: `./fixtures/${name}` },
    outdir: "out",
    write: false,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    conditions: ["module", entry],
    minify: options.production ?? false,
    define: { "process.env.NODE_ENV": options.production ? '"production"' : '"development"' },
    // In place of tsconfig.json, whose `paths` lead to the source.
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact" } },
    plugins: [
      ...(process.env.WAYSIDE_SOURCE ? [waysideSource] : []),
      ...((options.preact ?? Number(process.env.WAYSIDE_PREACT)) === 10 ? [preact10] : []),
    ],
    logLevel: "silent",
    ...options.esbuild,
    metafile: true,
  });
  // A server's weight is no concern.
  const isWatched = entry === "mini" && !name.endsWith("-server");
  const extras = isWatched ? upperFloorsAmong(modulesIn(metafile, `out/${basename(name)}.js`)) : [];
  if (extras.length) throw new Error(`On /mini, the fixture "${name}" carries: ${extras.join(", ")}`);
  return new Map(outputFiles.map((file) => [basename(file.path), file.text]));
}

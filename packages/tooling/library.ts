import { readFileSync } from "node:fs";
import type { Options } from "tsup";
import { shortenNames } from "./compress.ts";

/** The source file behind each entry in the package's `exports`, keyed by its name in `dist`. */
function publicEntries(): Record<string, string> {
  const targets: { types?: string }[] = Object.values(
    JSON.parse(readFileSync("package.json", "utf8")).exports,
  );
  const names = targets.flatMap(({ types }) => types?.slice("./dist/".length, -".d.ts".length) ?? []);
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

/**
 * The tsup options for the package in the working directory. Each source file becomes one module,
 * so that a bundler can drop an unused feature together with its imports.
 */
export function library(): Options {
  return {
    entry: ["src/**/*.{ts,tsx}"],
    bundle: false,
    format: "esm",
    target: "es2022",
    dts: { entry: publicEntries() },
    sourcemap: true,
    // The standalone file is built at the same time.
    clean: ["!standalone.*"],
    silent: true,
  };
}

/** The tsup options for the package's main entry as one file, for a browser with no bundler. */
export function standalone(): Options {
  return {
    entry: { standalone: "src/index.ts" },
    format: "esm",
    platform: "browser",
    target: "es2022",
    env: { NODE_ENV: "production" },
    esbuildOptions: shortenNames,
    minify: true,
    sourcemap: true,
    silent: true,
  };
}

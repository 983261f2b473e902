import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestProjectInlineConfiguration } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const preact10 = dirname(createRequire(`${packages}/tooling/`).resolve("preact10/package.json"));

/** Finds `@wayside/*` in each package's `src` or `dist`, and optionally swaps in Preact 10. */
function resolver(from: "src" | "dist", usePreact10: boolean) {
  return {
    name: "wayside-test-resolver",
    enforce: "pre" as const,
    resolveId(id: string) {
      const [, name, entry = ""] = /^@wayside\/(core|preact|elements|vite)(\/.+)?$/.exec(id) ?? [];
      const extension = from === "src" ? "ts" : "js";
      const stem = `${packages}/${name}/${from}${entry}`;
      if (name) return [`${stem}/index.${extension}`, `${stem}.${extension}`].find(existsSync);

      const [isPreact, addon] = /^preact(?:\/(.+))?$/.exec(id) ?? [];
      if (!usePreact10 || !isPreact) return;
      if (!addon) return `${preact10}/dist/preact.mjs`;
      if (addon.startsWith("jsx")) return `${preact10}/jsx-runtime/dist/jsxRuntime.mjs`;
      return `${preact10}/${addon}/dist/${addon.replace("-utils", "Utils")}.mjs`;
    },
  };
}

function unit(
  name: string,
  folders: string[],
  { from = "src" as "src" | "dist", usePreact10 = false, types = false } = {},
): TestProjectInlineConfiguration {
  return {
    plugins: [resolver(from, usePreact10)],
    oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
    test: {
      name,
      include: folders.map((folder) => `packages/${folder}/test/**/*.test.{ts,tsx}`),
      environment: "happy-dom",
      testTimeout: 30_000,
      setupFiles: ["packages/tooling/test-setup.ts"],
      // Left to Node, signals and the string renderer would load the other copy of Preact.
      server: { deps: { inline: usePreact10 ? [/preact/] : [] } },
      typecheck: {
        enabled: types,
        include: [`packages/${folders[0]}/test/**/*.test-d.{ts,tsx}`],
        tsconfig: `packages/${folders[0]}/tsconfig.json`,
      },
    },
  };
}

/** Tests in packages/e2e. They run last, and the files of one worker share its browsers. */
function endToEnd(
  name: string,
  include: string,
  { timeout = 60_000, setUp = [] as string[], env = {} } = {},
): TestProjectInlineConfiguration {
  return {
    test: {
      name,
      include: [`packages/e2e/${include}`],
      globalSetup: ["src/global-setup.ts", ...setUp].map((file) => `packages/e2e/${file}`),
      env: { WDIO_LOG_LEVEL: "silent", ...env },
      isolate: false,
      sequence: { groupOrder: 1 },
      testTimeout: timeout,
      hookTimeout: 2 * timeout,
      expect: { poll: { timeout: 20_000, interval: 25 } },
    },
  };
}

const firstEngine = process.env.WAYSIDE_BROWSERS?.match(/\w+/)?.[0] ?? "chromium";

/** The browser tests whose fixtures import from `#entry`. */
const onBothEntries = [
  "add-ons",
  "addresses-and-links",
  "arrivals",
  "judged",
  "navigation",
  "shared-history",
];

export default [
  unit("core", ["core"], { types: true }),
  unit("preact-11", ["preact"], { types: true }),
  unit("preact-10", ["preact"], { usePreact10: true }),
  unit("elements", ["elements"], { types: true }),
  unit("built", ["core", "preact", "elements"], { from: "dist" }),
  { test: { name: "vite", include: ["packages/vite/test/*.test.ts"], testTimeout: 60_000 } },
  { test: { name: "package", include: ["packages/tooling/test/*.test.ts"], testTimeout: 60_000 } },
  endToEnd("e2e", "test/**/*.test.{ts,tsx}"),
  endToEnd("e2e-preact-10", "test/**/*.test.{ts,tsx}", {
    env: { WAYSIDE_PREACT: "10", WAYSIDE_BROWSERS: firstEngine },
  }),
  endToEnd("e2e-mini", `test/{${onBothEntries}}.test.ts`, { env: { WAYSIDE_ENTRY: "mini" } }),
  endToEnd("demo", "demo/*.test.ts", { setUp: ["src/demo/build.ts"] }),
  endToEnd("files", "files/*.test.ts"),
  endToEnd("install", "install/*.test.ts", { timeout: 300_000 }),
];

import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** The imports from `@wayside/preact` whose size is watched: what it should be, and what fails a test. */
export const budgets = [
  { names: "{ HistoryRouter, RouterView, StaticRoute, routerContext }", target: 3000, ceiling: 9650 },
  {
    names: "{ HistoryRouter, RouterView, PatternRoute, Link, lazy, useParams, useRouter }",
    target: 5500,
    ceiling: 12_900,
  },
  { names: "*", target: 11_000, ceiling: 27_350 },
];

interface BundleOptions {
  mode?: "production" | "development";
  external?: string[];
}

interface Minified {
  code: string;
  /** The size of `code` when gzipped. */
  size: number;
  /** How much of `code` came from each file. */
  inputs: Record<string, { bytesInOutput: number }>;
}

/** Minifies a module with what it imports from the built packages, leaving out Preact and signals. */
export async function minify(
  contents: string,
  resolveDir: string,
  { mode = "production", external = ["preact", "@preact/*"] }: BundleOptions = {},
): Promise<Minified> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    external,
    define: { "process.env.NODE_ENV": `"${mode}"` },
    // In place of tsconfig.json, whose `paths` lead to the source.
    tsconfigRaw: {},
    logLevel: "error",
  });
  const code = outputFiles[0]?.text as string;
  return {
    code,
    size: gzipSync(code, { level: 9 }).length,
    inputs: Object.values(metafile.outputs)[0]?.inputs ?? {},
  };
}

import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { check } from "./measure.ts";

/** An app that is split into chunks. */
export interface App {
  entry: string;
  /** The chunks that the entry needs before it can run. */
  imports: string[];
  /** Every chunk's code, by path. */
  files: Record<string, string>;
}

const SOURCE = fileURLToPath(new URL(".", import.meta.url));

const PRODUCTION = {
  absWorkingDir: SOURCE,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  write: false,
  define: { "process.env.NODE_ENV": '"production"' },
  alias: { react: "preact/compat", "react-dom": "preact/compat" },
  // In place of tsconfig.json, whose `paths` lead to the source.
  tsconfigRaw: { compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact" } },
} satisfies BuildOptions;

/**
 * Bundles a module for production from the built packages. Each contender gets a Preact of its own,
 * since several of them add hooks to it.
 */
export async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({ ...PRODUCTION, stdin: { contents, resolveDir: SOURCE } });
  return outputFiles[0]?.text as string;
}

/** Bundles an app likewise, with a chunk for each dynamic import. Each of those costs one request. */
export async function bundleApp(file: string): Promise<App> {
  const { outputFiles, metafile } = await build({
    ...PRODUCTION,
    entryPoints: { main: file },
    splitting: true,
    outdir: ".",
    metafile: true,
  });
  const importsOf = (chunk: string): string[] =>
    metafile.outputs[chunk]?.imports.flatMap(({ kind, path }) =>
      kind === "import-statement" ? `/${path}` : [],
    ) ?? [];

  const imports = importsOf("main.js");
  const hidden = Object.keys(metafile.outputs)
    .flatMap(importsOf)
    .filter((path) => !imports.includes(path));
  check(!hidden.length, `a page of ${file} would wait a second time, for ${hidden.join(", ")}`);

  const files = Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  return { entry: "/main.js", imports, files };
}

/** Bundles a module and loads it into this process. */
export async function load<Module>(contents: string): Promise<Module> {
  return import(`data:text/javascript;base64,${Buffer.from(await bundle(contents)).toString("base64")}`);
}

import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/**
 * Bundles a module for production from the built packages. Each contender gets a Preact of its own,
 * since several of them add hooks to it.
 */
export async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
    define: { "process.env.NODE_ENV": '"production"' },
    // In place of tsconfig.json, whose `paths` lead to the source.
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact" } },
  });
  return outputFiles[0]?.text as string;
}

/** Bundles a module and loads it into this process. */
export async function load<Module>(contents: string): Promise<Module> {
  return import(`data:text/javascript;base64,${Buffer.from(await bundle(contents)).toString("base64")}`);
}

import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Plugin } from "vite";

/** Whether an app in `folder` can import core by name. Under pnpm it cannot, unless it lists core itself. */
function hasCore(folder: string): boolean {
  const parent = dirname(folder);
  return existsSync(join(folder, "node_modules/@wayside/core")) || (parent !== folder && hasCore(parent));
}

/**
 * Puts the runtime of file routes into a server's bundle, since this package is a development dependency.
 * Without core at hand Vite would bundle that too, as a second copy. The package from git has another name
 * and is installed whole.
 */
export function runtimePlugin(): Plugin {
  return {
    name: "wayside:runtime",
    apply: "build",
    config: ({ root = "" }) =>
      hasCore(resolve(root)) ? { resolve: { noExternal: ["@wayside/vite"] } } : undefined,
  };
}

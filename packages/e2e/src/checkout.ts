import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import spawn from "nano-spawn";

/** The checkout. */
export const root = fileURLToPath(new URL("../../..", import.meta.url));

interface Manifest {
  version: string;
  packageManager: string;
  dependencies?: Record<string, string>;
  exports: Record<string, unknown>;
  devDependencies: Record<string, string>;
}

/** The package.json in a folder of the checkout. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}

// A user's shell has none of what our own package manager and vitest add to the environment.
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(npm_(package|lifecycle)_|NODE_(ENV|PATH)$)/.test(name))
    .map((name) => [name, undefined]),
);

/** Runs a command and gives its standard output. A failure's message has all that it printed. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  // Only Node and npm are required of a contributor, so pnpm comes through npx.
  if (command === "pnpm") return run(cwd, "npx", "-y", readManifest(".").packageManager, ...args);
  const { stdout } = await spawn(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.output}`);
  });
  return stdout;
}

import { parseArgs } from "node:util";
import { type Plugin, resolveConfig } from "vite";
import { fail } from "./diagnostics.js";
import { ROUTES_PLUGIN, type RoutesApi } from "./routes-plugin.js";

const USAGE = `Usage: wayside types [root] [--config file] [--mode name]

Writes src/wayside-routes.d.ts for the folders that the Vite config names.`;

/** Runs the `wayside` command, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        config: { type: "string", short: "c" },
        mode: { type: "string", short: "m" },
        help: { type: "boolean", short: "h" },
      },
    });
    const [command, root, ...others] = positionals;
    if (values.help) console.log(USAGE);
    else if (command !== "types" || others.length) throw new Error(USAGE);
    else await writeTypes(root, values.config, values.mode);
    return 0;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return 1;
  }
}

async function writeTypes(root?: string, configFile?: string, mode?: string): Promise<void> {
  const { plugins } = await resolveConfig({ root, configFile, mode }, "build", "production");
  const plugin: Plugin<RoutesApi> | undefined = plugins.find(({ name }) => name === ROUTES_PLUGIN);
  (plugin?.api ?? fail("no-plugin")).generate();
}

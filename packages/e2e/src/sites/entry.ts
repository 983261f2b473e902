import type { Metafile } from "esbuild";

/** One of the two entries of `@wayside/preact`. */
export type Entry = "main" | "mini";

/** The entry that `#entry` stands for in this run's fixtures. */
export const entry: Entry = process.env.WAYSIDE_ENTRY === "mini" ? "mini" : "main";

/** What an app on `/mini` must not carry, by the paths of the modules that hold it. */
const UPPER_FLOORS = { signals: /@preact\/signals/, undoing: /\/2-reactive\//, outlet: /\/3-pages\// };

/** Which of signals, undoing and the outlet are among some modules. */
export function upperFloorsAmong(modules: string[]): string[] {
  return Object.entries(UPPER_FLOORS).flatMap(([name, path]) =>
    modules.some((module) => path.test(module)) ? name : [],
  );
}

/** The modules that have code in a chunk, or in those that it needs before it can run. */
export function modulesIn({ outputs }: Metafile, chunk: string): string[] {
  const chunks = new Set([chunk]);
  const modules: string[] = [];
  for (const name of chunks) {
    const { imports, inputs } = outputs[name] as Metafile["outputs"][string];
    for (const { kind, path } of imports) if (kind === "import-statement") chunks.add(path);
    for (const [path, { bytesInOutput }] of Object.entries(inputs)) if (bytesInOutput) modules.push(path);
  }
  return modules;
}

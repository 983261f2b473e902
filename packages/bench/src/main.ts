// pnpm bench [matching] [browser] [server] [heap] [size] [--chart]
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chart } from "./chart.ts";
import { print, type Result } from "./measure.ts";

const SUITES = ["matching", "browser", "server", "heap", "size"];

const { values, positionals } = parseArgs({
  options: { chart: { type: "boolean" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${SUITES.join(", ")}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. Times are medians.`);
const results: Result[] = [];
for (const name of positionals.length ? positionals : SUITES) {
  const suite: { run(): Promise<Result[]> } = await import(`./suites/${name}.ts`);
  for (const result of await suite.run()) {
    print(result);
    results.push(result);
  }
}
if (values.chart)
  writeFileSync(new URL("../../../docs/images/performance.svg", import.meta.url), chart(results));

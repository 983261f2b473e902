// pnpm bench [matching] [browser] [content] [server] [handler] [heap] [growth] [files] [size]
//            [--only <row>]... [--rounds <n>] [--chart]
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chart } from "./chart.ts";
import { print, type Result } from "./measure.ts";
import { chosen, type Options } from "./options.ts";

interface Suite {
  /** The rows that can be run alone, by their names for `--only`. */
  ROWS?: Record<string, unknown>;
  run(options: Options): Promise<Result[]>;
}

const SUITES = ["matching", "browser", "content", "server", "handler", "heap", "growth", "files", "size"];

function checkNames(kind: string, given: string[], known: string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new Error(
    `There is no ${kind} "${unknown}". Choose from: ${known.join(", ") || "none in that suite"}.`,
  );
}

function parseRounds(text: string): number {
  const rounds = Number(text);
  if (Number.isInteger(rounds) && rounds > 0) return rounds;
  throw new Error(`--rounds takes a whole number from 1 up, not "${text}".`);
}

const { values, positionals } = parseArgs({
  options: {
    chart: { type: "boolean" },
    only: { type: "string", multiple: true },
    rounds: { type: "string" },
  },
  allowPositionals: true,
});
const options: Options = {
  only: values.only,
  rounds: values.rounds === undefined ? undefined : parseRounds(values.rounds),
};

checkNames("suite", positionals, SUITES);
const suites: Suite[] = await Promise.all(
  (positionals.length ? positionals : SUITES).map((name) => import(`./suites/${name}.ts`)),
);
const rows = suites.flatMap(({ ROWS = {} }) => Object.keys(ROWS));
checkNames("row", options.only ?? [], rows);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. Times are medians.`);
const results: Result[] = [];
for (const suite of suites) {
  if (options.only && !chosen(suite.ROWS ?? {}, options).length) continue;
  for (const result of await suite.run(options)) {
    print(result);
    results.push(result);
  }
}
if (values.chart)
  writeFileSync(new URL("../../../docs/images/performance.svg", import.meta.url), chart(results));

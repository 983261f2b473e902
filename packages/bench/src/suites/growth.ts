import { bundle } from "../bundle.ts";
import { withChromium } from "../chromium.ts";
import { interleave, printGrowth, type Result } from "../measure.ts";
import type { Options } from "../options.ts";
import { moduleSite } from "../site.ts";

const ROUNDS = 5;

const SCENARIOS = {
  preload: "a DOM change under Preload, 200 links",
  search: "a render with useSearch, 10 keys",
  views: "a navigation, 20 views with loaders",
};

export function run({ rounds = ROUNDS }: Options): Promise<Result[]> {
  return withChromium(async (open) => {
    const site = moduleSite(await bundle('export * from "./apps/growth.tsx"'));
    console.log("\nat the usual size, and at ten times that");
    for (const [scenario, name] of Object.entries(SCENARIOS)) {
      const at = (scale: number) => async (): Promise<number> =>
        (await open(site)).run(`bench.scenarios.${scenario}(${scale})`);
      printGrowth(name, await interleave({ few: at(1), many: at(10) }, rounds));
    }
    return [];
  });
}

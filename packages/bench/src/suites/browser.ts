import { bundle } from "../bundle.ts";
import { withChromium } from "../chromium.ts";
import { interleave, type Result } from "../measure.ts";

const ROUTERS = ["wayside", "preact-iso", "wouter-preact", "preact-router"];
const ROUNDS = 11;

const SCENARIOS = [
  { name: "push to DOM, 200 routes and links", call: "navigate(200)", contenders: [...ROUTERS, "floor"] },
  { name: "query-only change", call: "query(200)", contenders: ROUTERS },
  { name: "leaf change, five views deep", call: "leaf(200)", contenders: ROUTERS },
  { name: "first render, 200 routes and links", call: "firstRender(100)", contenders: ROUTERS },
];

function bundleContender(name: string): Promise<string> {
  return bundle(`
    import { contender } from "./apps/${name}.tsx";
    import { createScenarios } from "./in-page.tsx";
    export const scenarios = createScenarios(contender);`);
}

export function run(): Promise<Result[]> {
  return withChromium(async (open) => {
    const results: Result[] = [];
    for (const { name, call, contenders } of SCENARIOS) {
      const samplers = contenders.map(async (contender) => {
        const script = await bundleContender(contender);
        return [contender, async () => (await open(script)).run(`module.scenarios.${call}`)];
      });
      results.push({
        name,
        timings: await interleave(Object.fromEntries(await Promise.all(samplers)), ROUNDS),
      });
    }
    return results;
  });
}

import { bundle } from "../bundle.ts";
import { withChromium } from "../chromium.ts";
import { interleave, type Result } from "../measure.ts";
import { chosen, type Options } from "../options.ts";
import { moduleSite, type Site } from "../site.ts";

const ROUTERS = ["wayside", "wayside-mini", "preact-iso", "wouter-preact", "preact-router"];
const ROUNDS = 11;

export const ROWS = {
  navigation: {
    name: "navigation, 200 routes and links",
    call: "navigate(50)",
    contenders: [...ROUTERS, "floor"],
  },
  query: { name: "query-only change", call: "query(50)", contenders: ROUTERS },
  leaf: { name: "leaf change, five views deep", call: "leaf(50)", contenders: ROUTERS },
  "first-render": {
    name: "first render, 200 routes and links",
    call: "firstRender(100)",
    contenders: ROUTERS,
  },
};

async function siteFor(contender: string): Promise<Site> {
  const script = await bundle(`
    import { contender } from "./apps/${contender}.tsx";
    import { createScenarios } from "./in-page.tsx";
    export const scenarios = createScenarios(contender);`);
  return moduleSite(script);
}

export function run(options: Options): Promise<Result[]> {
  return withChromium(async (open) => {
    const results: Result[] = [];
    for (const { name, call, contenders } of chosen(ROWS, options)) {
      const samplers = contenders.map(async (contender) => {
        const site = await siteFor(contender);
        return [contender, async () => (await open(site)).run(`bench.scenarios.${call}`)];
      });
      const timings = await interleave(
        Object.fromEntries(await Promise.all(samplers)),
        options.rounds ?? ROUNDS,
      );
      results.push({ name, timings });
    }
    return results;
  });
}

import { withChromium } from "../chromium.ts";
import { buildSite } from "../content/build-site.ts";
import { ISSUE_URL } from "../content/model.ts";
import { interleave, type Result } from "../measure.ts";
import { chosen, type Options } from "../options.ts";

const ROUTERS = ["wayside", "wayside-mini", "preact-iso", "tanstack-router"];
const ROUNDS = 9;

/** Milliseconds added to every request. */
const DELAY = 100;

interface Row {
  name: string;
  start: string;
  call: string;
  bitsPerSecond?: number;
}

export const ROWS: Record<string, Row> = {
  "deep-link": { name: "time to content, deep link", start: ISSUE_URL, call: "deepLink()" },
  "slow-link": {
    name: "time to content, deep link at 1.6 Mbit/s",
    start: ISSUE_URL,
    call: "deepLink()",
    bitsPerSecond: 1_600_000,
  },
  click: { name: "time to content, click", start: "/", call: "click()" },
  hover: { name: "time to content, click after a hover", start: "/", call: "hoverAndClick()" },
  back: { name: "time to content, Back", start: ISSUE_URL, call: "back()" },
};

export async function run(options: Options): Promise<Result[]> {
  const sites = await Promise.all(
    ROUTERS.map(async (router) => [router, await buildSite(router, DELAY)] as const),
  );
  return withChromium(async (open) => {
    const results: Result[] = [];
    for (const { name, start, call, bitsPerSecond } of chosen(ROWS, options)) {
      const samplers = sites.map(([router, site]) => [
        router,
        async () => 1000 * (await (await open({ ...site, bitsPerSecond }, start)).run(`bench.${call}`)),
      ]);
      const timings = await interleave(Object.fromEntries(samplers), options.rounds ?? ROUNDS);
      results.push({ name, timings, roundTrip: 1000 * DELAY });
    }
    return results;
  });
}

import type * as Core from "@wayside/core";
import type * as Rou3 from "rou3";
import { apiTable, type Endpoint, freshUrls } from "../api-table.ts";
import { load } from "../bundle.ts";
import { check, interleave, type Result, timeEach } from "../measure.ts";
import type { Options } from "../options.ts";

type Found = { position: unknown; params: unknown } | undefined;

const core = await load<typeof Core>('export * from "@wayside/core"');
const rou3 = await load<typeof Rou3>('export * from "rou3"');

const toTable = (api: Endpoint[]): [Core.PatternRoute, number][] =>
  api.map(({ pattern }, position) => [new core.PatternRoute(pattern), position]);

/** Times `find` on fresh URLs. Every answer is checked, at the same small cost for each contender. */
function sampler(api: Endpoint[], find: (url: string) => Found): () => Promise<number> {
  return () => {
    const { urls, positions } = freshUrls(api, 20_000);
    return timeEach(urls.length, () => {
      for (let n = 0; n < urls.length; n++) {
        const found = find(urls[n] as string);
        check(
          found?.position === positions[n] && (found?.params as { owner?: string } | undefined)?.owner,
          "match",
        );
      }
    });
  };
}

function withWayside(table: () => Core.RouteTable): (url: string) => Found {
  return (url) => {
    const match = core.matchRoutes(table(), url);
    return match ? { position: match.value, params: match.params } : undefined;
  };
}

function withRou3(api: Endpoint[]): (url: string) => Found {
  const router = rou3.createRouter<{ position: number }>();
  for (const [position, { pattern }] of api.entries()) rou3.addRoute(router, "GET", pattern, { position });
  return (url) => {
    const match = rou3.findRoute(router, "GET", url);
    return match && { position: match.data.position, params: match.params };
  };
}

async function largeTables(rounds = 21): Promise<Result[]> {
  const contenders = [1000, 10_000].flatMap((count) => {
    const api = apiTable(count);
    const table = toTable(api);
    return [
      [
        `wayside ${count}`,
        sampler(
          api,
          withWayside(() => table),
        ),
      ],
      [`rou3 ${count}`, sampler(api, withRou3(api))],
    ] as const;
  });
  const timings = await interleave(Object.fromEntries(contenders), rounds);
  return [1000, 10_000].map((count) => ({
    name: `match, ${count.toLocaleString("en")} routes`,
    timings: { wayside: timings[`wayside ${count}`] as number, rou3: timings[`rou3 ${count}`] as number },
  }));
}

async function inlineTable(rounds = 21): Promise<Result> {
  const api = apiTable(10);
  const routes = toTable(api);
  const write = (): Core.RouteTable => routes.map(([route, position]) => [route, position]);
  function scan(url: string): Found {
    for (const [route, position] of write()) {
      const match = route.match(url);
      if (match) return { position, params: match.params };
    }
  }
  const timings = await interleave(
    { wayside: sampler(api, withWayside(write)), scan: sampler(api, scan) },
    rounds,
  );
  return { name: "match, 10 routes written inline", timings };
}

/** Prints what the first match in a table costs for each of its routes. */
async function indexing(rounds = 41): Promise<void> {
  const builders = [1000, 10_000].map((count) => {
    const table = toTable(apiTable(count));
    return [count, () => timeEach(count, () => core.matchRoutes([...table], "/"))] as const;
  });
  const timings = await interleave(Object.fromEntries(builders), rounds);
  console.log("\nbuilding the index");
  for (const [count, time] of Object.entries(timings))
    console.log(`  ${count} routes: ${time.toFixed(3)} µs each`);
}

export async function run({ rounds }: Options): Promise<Result[]> {
  const results = [...(await largeTables(rounds)), await inlineTable(rounds)];
  await indexing(rounds);
  return results;
}

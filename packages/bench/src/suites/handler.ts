import { once } from "node:events";
import { Agent, get, type IncomingMessage } from "node:http";
import { loadavg } from "node:os";
import { json, text } from "node:stream/consumers";
import { withChromium } from "../chromium.ts";
import { check, interleave, median, type Result, type Timings, timeEach } from "../measure.ts";
import { chosen, type Options } from "../options.ts";
import { withShop } from "../shop.ts";
import { watchHeap } from "../watch-heap.ts";

const CONNECTIONS = 16;
const PAGES = { "with a 2 s part": "/links/50/2000", "without it": "/links/50" };
const keptAlive = new Agent({ keepAlive: true });

async function open(url: string, agent: Agent | false = keptAlive): Promise<IncomingMessage> {
  const [response] = await once(get(url, { agent }), "response");
  check(response.statusCode === 200, `${url} answered ${response.statusCode}`);
  return response;
}

const read = async (url: string): Promise<string> => text(await open(url));
const readJson = async <Body>(url: string): Promise<Body> => (await json(await open(url))) as Body;

/** Makes `count` visits, so many at a time. */
async function load(count: number, visit: (n: number) => Promise<unknown>): Promise<void> {
  let next = 0;
  const visitor = async (): Promise<void> => {
    while (next < count) await visit(next++);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, visitor));
}

function printPair(name: string, figures: Timings, unit: string): void {
  const [first = 0, second = 0] = Object.values(figures);
  const parts = Object.entries(figures).map(
    ([who, figure]) => `${who} ${Number(figure.toPrecision(3))} ${unit}`,
  );
  console.log(`\n${name}\n  ${parts.join(", ")}: ${(first / second).toFixed(2)}×`);
}

function inTurns(
  paths: Record<string, string>,
  rounds: number,
  sample: (path: string) => Promise<number>,
): Promise<Timings> {
  return interleave(
    Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, () => sample(path)])),
    rounds,
  );
}

async function firstByte(origin: string, rounds = 301): Promise<void> {
  const bodies: Promise<string>[] = [];
  for (const path of ["/links/50", "/links/50/0"]) await load(1000, () => read(origin + path));
  const times = await inTurns(PAGES, rounds, async (path) => {
    const start = performance.now();
    // Each has a new connection, since a slow page still holds its last.
    const response = await open(origin + path, false);
    await once(response, "readable");
    const time = performance.now() - start;
    bodies.push(text(response));
    return time;
  });
  const whole = (await Promise.all(bodies)).filter((body) => body.includes("Five stars"));
  check(whole.length === bodies.length / 2, "each slow page ends with its slow part");
  printPair("first byte of the body", times, "ms");
}

async function firstClick(origin: string, rounds = 11): Promise<void> {
  const times = await withChromium((openTab) =>
    inTurns(PAGES, rounds, async (path) => {
      const { run } = await openTab(origin, path);
      const time = await run("firstClick");
      const shown = await run(
        "new Promise(requestAnimationFrame).then(() => document.querySelectorAll('blockquote').length)",
      );
      check(shown === Number(path === PAGES["with a 2 s part"]), `the slow part of ${path}`);
      return time;
    }),
  );
  printPair("first working click", times, "ms");
}

async function throughput(origin: string, rounds = 7): Promise<void> {
  const COUNT = 1000;
  const markupAt = async (path: string): Promise<unknown> =>
    /<main>.*<\/main>/s.exec(await read(origin + path))?.[0];
  const cpuTime = async (): Promise<number> => {
    const { user, system } = await readJson<NodeJS.CpuUsage>(`${origin}/cpu`);
    return user + system;
  };

  for (const [name, kind, products] of [
    ["50 products with Links", "links", 50],
    ["50 products with plain anchors", "anchors", 50],
    ["one product", "links", 1],
  ] as const) {
    const paths = { handler: `/${kind}/${products}`, "bare Hono": `/bare/${products}` };
    const markup = await markupAt(paths.handler);
    check(markup && markup === (await markupAt(paths["bare Hono"])), "both render the same markup");
    const costs: Record<string, number[]> = { [paths.handler]: [], [paths["bare Hono"]]: [] };
    const rates = await inTurns(paths, rounds, async (path) => {
      const before = await cpuTime();
      const time = await timeEach(COUNT, () =>
        load(COUNT, async () => once((await open(origin + path)).resume(), "end")),
      );
      costs[path]?.push(((await cpuTime()) - before) / COUNT);
      return 1e6 / time;
    });
    printPair(`requests a second, ${name}`, rates, "/s");
    console.log(
      `  the server's processor time for each: ${Object.values(costs)
        .map((each) => Math.round(median(each)))
        .join(" and ")} µs`,
    );
  }
}

async function memory(origin: string): Promise<void> {
  const measure = (): Promise<NodeJS.MemoryUsage & { aborted: number }> => readJson(`${origin}/memory`);
  const resident: number[] = [];
  let { aborted: cut } = await measure();

  async function visit(n: number): Promise<void> {
    if (n % 10) return check((await read(`${origin}/links/3/1`)).includes("Five stars"), "a whole stream");
    const response = await open(`${origin}/links/3/600000`, false);
    await once(response, "readable");
    response.destroy();
    cut++;
  }

  await watchHeap("streamed requests, a tenth of them cut off", 50_000, async (count) => {
    await load(count, visit);
    // The server hears of the last few a moment later.
    let usage = await measure();
    for (let tries = 0; usage.aborted < cut && tries < 20; tries++) usage = await measure();
    check(usage.aborted === cut, "each cut aborts its loader");
    resident.push(Math.round(usage.rss / 1e6));
    return usage.heapUsed;
  });
  console.log(`  resident: ${resident.slice(1).join(" ")} MB`);
}

export const ROWS = {
  "first-byte": firstByte,
  "first-click": firstClick,
  throughput,
  "stream-memory": memory,
};

export async function run(options: Options): Promise<Result[]> {
  await withShop(async (origin) => {
    for (const row of chosen(ROWS, options)) await row(origin, options.rounds);
  });
  keptAlive.destroy();
  console.log(`\nload average: ${loadavg()[0]?.toFixed(1)}`);
  return [];
}

/** Microseconds for one operation, by contender. */
export type Timings = Record<string, number>;

/** One comparison. */
export interface Result {
  name: string;
  timings: Timings;
  /** Microseconds that a request takes, if the network is what is measured. */
  roundTrip?: number;
}

/** Contenders that are there for scale, and are not routers that an app could choose. */
const YARDSTICKS = ["wayside", "wayside-mini", "floor"];

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Samples each contender once a round, starting with another each time, and gives the medians. */
export async function interleave(
  contenders: Record<string, () => number | Promise<number>>,
  rounds: number,
): Promise<Timings> {
  const samples = Object.entries(contenders).map(([name, sample]) => ({
    name,
    sample,
    values: [] as number[],
  }));
  // The first round only warms up.
  for (let round = 0; round <= rounds; round++) {
    const first = round % samples.length;
    for (const { sample, values } of [...samples.slice(first), ...samples.slice(0, first)]) {
      const value = await sample();
      if (round) values.push(value);
    }
  }
  return Object.fromEntries(samples.map(({ name, values }) => [name, median(values)]));
}

/** Microseconds for each of the `count` operations that `work` does. */
export async function timeEach(count: number, work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return ((performance.now() - start) * 1000) / count;
}

export function fastestPeer({ timings }: Result): [name: string, time: number] {
  const peers = Object.entries(timings).filter(([name]) => !YARDSTICKS.includes(name));
  return peers.toSorted(([, a], [, b]) => a - b)[0] as [string, number];
}

function format(time: number, { roundTrip }: Result): string {
  if (!roundTrip) return `${time.toPrecision(4).padStart(9)} µs`;
  return `${(time / 1000).toFixed(1).padStart(9)} ms  ${(time / roundTrip).toFixed(1)} round trips`;
}

export function print(result: Result): void {
  const [peer, best] = fastestPeer(result);
  // The targets are set against preact-iso, whichever is fastest.
  const iso = peer !== "preact-iso" && result.timings["preact-iso"];
  console.log(`\n${result.name}`);
  for (const [name, time] of Object.entries(result.timings)) {
    const ratios = `${(time / best).toFixed(2)}× ${peer}${iso ? `  ${(time / iso).toFixed(2)}× preact-iso` : ""}`;
    console.log(`  ${name.padEnd(16)}${format(time, result)}  ${ratios}`);
  }
}

/** Prints the times at two sizes, and how many times longer the second is. */
export function printGrowth(name: string, timings: Timings): void {
  const [few = 0, many = 0] = Object.values(timings);
  const times = [few, many].map((time) => `${String(Number((time / 1000).toPrecision(3))).padStart(10)} ms`);
  console.log(`  ${name.padEnd(40)}${times.join("")}  ${(many / few).toFixed(1)}×`);
}

export function check(isRight: unknown, what: string): void {
  if (!isRight) throw new Error(`Wrong result: ${what}`);
}

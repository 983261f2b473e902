import type * as Churn from "../apps/churn.tsx";
import { bundle, load } from "../bundle.ts";
import { withChromium } from "../chromium.ts";
import { check, median, type Result } from "../measure.ts";
import { moduleSite } from "../site.ts";

const STAGES = 10;
const WARM_UP = 10_000;

/** Less than any object that could be left behind. */
const MAX_BYTES_EACH = 16;

/** Prints the heap after each stage of `count` operations, and fails if it grows. */
async function watch(name: string, count: number, stage: (count: number) => Promise<number>): Promise<void> {
  // Compiled code fills the heap at first.
  await stage(WARM_UP);
  const sizes: number[] = [];
  for (let n = 0; n <= STAGES; n++) sizes.push(await stage(count / STAGES));

  // A leak shows in every stage. Newly optimised code shows in one or two.
  const growth = median(sizes.slice(1).map((size, n) => size - (sizes[n] as number))) / (count / STAGES);
  console.log(`\nheap over ${count.toLocaleString("en")} ${name}`);
  console.log(
    `  ${sizes.map((size) => Math.round(size / 1000)).join(" ")} kB: ${growth.toFixed(1)} B each in the median stage`,
  );
  check(growth < MAX_BYTES_EACH, `the heap grows with ${name}`);
}

export async function run(): Promise<Result[]> {
  const { serve } = await load<typeof Churn>('export * from "./apps/churn.tsx"');
  await watch("server requests", 50_000, async (count) => {
    await serve(count);
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  });

  await withChromium(async (open) => {
    const { client, run: evaluate } = await open(
      moduleSite(await bundle('export * from "./apps/churn.tsx"')),
    );
    const counts = new Set<string>();
    await watch("navigations", 50_000, async (count) => {
      await evaluate(`bench.navigate(${count})`);
      await client.send("HeapProfiler.collectGarbage");
      const { jsEventListeners, nodes } = await client.send("Memory.getDOMCounters");
      counts.add(`${jsEventListeners} listeners, ${nodes} nodes`);
      return (await client.send("Runtime.getHeapUsage")).usedSize;
    });
    console.log(`  ${[...counts].join("; ")}`);
  });
  return [];
}

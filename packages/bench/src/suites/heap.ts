import type * as Churn from "../apps/churn.tsx";
import { bundle, load } from "../bundle.ts";
import { withChromium } from "../chromium.ts";
import type { Result } from "../measure.ts";
import { moduleSite } from "../site.ts";
import { watchHeap } from "../watch-heap.ts";

export async function run(): Promise<Result[]> {
  const { serve } = await load<typeof Churn>('export * from "./apps/churn.tsx"');
  await watchHeap("server requests", 50_000, async (count) => {
    await serve(count);
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  });

  await withChromium(async (open) => {
    const { client, run: evaluate } = await open(
      moduleSite(await bundle('export * from "./apps/churn.tsx"')),
    );
    const counts = new Set<string>();
    await watchHeap("navigations", 50_000, async (count) => {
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

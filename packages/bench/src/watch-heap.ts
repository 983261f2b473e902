import { check, median } from "./measure.ts";

const STAGES = 10;
const WARM_UP = 10_000;

/** Less than any object that could be left behind. */
const MAX_BYTES_EACH = 16;

/** Prints the heap after each stage of `count` operations, and fails if it grows. */
export async function watchHeap(
  name: string,
  count: number,
  stage: (count: number) => Promise<number>,
): Promise<void> {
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

import { type Contender, itemHeading, itemUrl, NUMBERS } from "../apps/contender.ts";
import { load } from "../bundle.ts";
import { check, interleave, type Result, timeEach } from "../measure.ts";
import type { Options } from "../options.ts";

async function sampler(name: string): Promise<[string, () => Promise<number>]> {
  const { contender } = await load<{ contender: Contender }>(`export * from "./apps/${name}.tsx"`);
  async function serveAll(): Promise<void> {
    for (const n of NUMBERS) {
      const html = await contender.serve(itemUrl(n));
      check(
        html.includes(`<h1>${itemHeading(n)}</h1>`) && html.includes('class="on"'),
        `${name} at ${itemUrl(n)}`,
      );
    }
  }
  return [name, () => timeEach(NUMBERS.length, serveAll)];
}

export async function run({ rounds = 21 }: Options): Promise<Result[]> {
  const samplers = await Promise.all(
    ["wayside", "preact-iso", "wouter-preact", "preact-router"].map(sampler),
  );
  const timings = await interleave(Object.fromEntries(samplers), rounds);
  return [{ name: "server request, 200 routes and links", timings }];
}

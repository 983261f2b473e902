import type { Contender } from "../apps/contender.ts";
import { load } from "../bundle.ts";
import { check, interleave, type Result, timeEach } from "../measure.ts";

const REQUESTS = 200;

async function sampler(name: string): Promise<[string, () => Promise<number>]> {
  const { contender } = await load<{ contender: Contender }>(`export * from "./apps/${name}.tsx"`);
  async function serveAll(): Promise<void> {
    for (let n = 0; n < REQUESTS; n++) {
      const html = await contender.serve(`/page/${n}?q=x`);
      check(html.includes(`<h1>${n}:x</h1>`) && html.includes('class="on"'), `${name} at /page/${n}`);
    }
  }
  return [name, () => timeEach(REQUESTS, serveAll)];
}

export async function run(): Promise<Result[]> {
  const samplers = await Promise.all(
    ["wayside", "preact-iso", "wouter-preact", "preact-router"].map(sampler),
  );
  const timings = await interleave(Object.fromEntries(samplers), 21);
  return [{ name: "server request, 200 routes and links", timings }];
}

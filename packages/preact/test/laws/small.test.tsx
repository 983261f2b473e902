import * as mini from "@wayside/preact/mini";
import fc from "fast-check";
import { hydrate, render } from "preact";
import { beforeEach, expect, test, vi } from "vitest";
import { takeLogged } from "../../../tooling/test-setup.ts";
import { patience, people, runs, smallApps, smallEvents, smallHosts, target } from "./arbitraries.ts";
import { type Library, type Section, today } from "./library.ts";
import { inBrowser, respond, stepsOf } from "./play.tsx";

const small = { ...mini, server: today.server } as unknown as Library;

/** The app imports from `/mini`, but for the sections that are named. */
const mixes = fc
  .subarray<Section>(["shell", "layout", "tab0", "tab1", "other"], { maxLength: 2 })
  .map((names) => names.join());

function libraryFor(mix: string): Library {
  const names = mix ? mix.split(",") : [];
  return { ...small, sections: Object.fromEntries(names.map((name) => [name, today])) };
}

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));

async function check(share: number, parts, compare) {
  const cases = fc.record({ shape: smallApps, mix: mixes, to: target, ...parts });
  const law = fc.asyncProperty(cases, async (generated) => {
    let logged: string[];
    try {
      await compare({ ...generated, library: libraryFor(generated.mix) });
    } finally {
      logged = takeLogged();
    }
    // Some links miss.
    expect(logged.filter((text) => !text.includes("near-miss"))).toEqual([]);
  });
  await fc.assert(law, { ...runs, numRuns: Math.ceil(runs.numRuns * share) });
}

test("small and main agree in a browser", patience, () =>
  check(1, { host: smallHosts, sequence: smallEvents }, async ({ shape, library, to, host, sequence }) => {
    const main = await stepsOf(today, shape, host, to, sequence);
    const mixed = await stepsOf(library, shape, host, to, sequence);
    for (const [index, step] of main.entries()) expect(mixed[index], step.after).toEqual(step);
    expect(mixed).toHaveLength(main.length);
  }),
);

test("small and main agree on a server", patience, () =>
  check(0.3, { person: people }, async ({ shape, library, to, person }) => {
    async function answerOf(library: Library) {
      const { status, redirect, head, html } = (await respond(library, shape, person, to.path + to.search))
        .response;
      return { status, redirect, head, markup: html.replace(/<!--\$s--> <!--\/\$s-->|<!--.*?-->/g, "") };
    }
    expect(await answerOf(library)).toEqual(await answerOf(today));
  }),
);

test("Preact's own hydrate ends as a render does", patience, () =>
  check(0.5, { person: people }, async ({ shape, mix, library, to: { path, search }, person }) => {
    const to = { path, search, hash: "" };
    const { response } = await respond(library, shape, person, path + search);
    fc.pre(!response.redirect);
    const startWith = (start, served) =>
      inBrowser(library, shape, person, to, served, (app, root) => start(app, root));
    // An app with a small view needs no script.
    const hydrated = await startWith(hydrate, mix ? response : { ...response, script: "" });
    const rendered = await startWith(render, {});
    expect([hydrated.url, hydrated.screen]).toEqual([rendered.url, rendered.screen]);
  }),
);

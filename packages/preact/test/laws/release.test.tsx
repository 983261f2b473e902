import * as signals from "@preact/signals";
import * as signalsCore from "@preact/signals-core";
import fc from "fast-check";
import * as preact from "preact";
import * as hooks from "preact/hooks";
import * as jsxRuntime from "preact/jsx-runtime";
import * as renderToString from "preact-render-to-string";
import { beforeEach, expect, test, vi } from "vitest";
import { loadRelease } from "../../../tooling/release.ts";
import { takeLogged } from "../../../tooling/test-setup.ts";
import { eventsWithClicks, hosts, patience, people, runs, target, wideApps } from "./arbitraries.ts";
import { exceptions } from "./corrected/index.ts";
import { type Library, today } from "./library.ts";
import { inBrowser, respond, stepsOf } from "./play.tsx";

const release = (await loadRelease({
  preact,
  "preact/hooks": hooks,
  "preact/jsx-runtime": jsxRuntime,
  "preact-render-to-string": renderToString,
  "@preact/signals": signals,
  "@preact/signals-core": signalsCore,
})) as Library;

beforeEach(({ skip }) => {
  skip(!release, "the release is not in this copy's git history");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
});

/** Runs `compare` on the cases that no exception covers. `share` is its part of the usual number of runs. */
async function check(where: string, share: number, parts, compare) {
  const cases = fc.record({ where: fc.constant(where), shape: wideApps, to: target, ...parts });
  const law = fc.asyncProperty(cases, async (generated) => {
    const covering = exceptions.filter(({ covers }) => covers(generated));
    fc.pre(covering.every(({ onlyMeanwhile }) => onlyMeanwhile));
    let logged: string[];
    try {
      await compare(generated, covering.length > 0);
    } finally {
      logged = takeLogged();
    }
    // An action reports a revalidation that failed, some apps do not declare their tables, and some links miss.
    expect(logged.filter((text) => !/^Error: failed$|unseen-view|near-miss/.test(text))).toEqual([]);
  });
  await fc.assert(law, { ...runs, numRuns: Math.ceil(runs.numRuns * share) });
}

/** Nothing may be mounted more often than in the release, and no fewer of a server's elements may be kept. */
function expectSame(
  { kept = 0, mounts = {}, ...now },
  { kept: keptThen = 0, mounts: mountsThen = {}, ...then },
  when?,
) {
  expect(now, when).toEqual(then);
  expect(kept, when).toBeGreaterThanOrEqual(keptThen);
  for (const name in mounts)
    expect(mounts[name], `${when}: ${name}`).toBeLessThanOrEqual(mountsThen[name] ?? 0);
}

test("a release changes nothing in a browser", patience, () =>
  check(
    "browser",
    0.8,
    { host: hosts, sequence: eventsWithClicks },
    async ({ shape, to, host, sequence }, isOnlyAtRest) => {
      async function play(library: Library) {
        if (!isOnlyAtRest) return stepsOf(library, shape, host, to, sequence);
        // What a click hits, and which entries there are to go to, depends on what has been shown meanwhile.
        const events = sequence.filter(([{ type }]) => type !== "click" && type !== "go");
        const steps = await stepsOf(library, shape, host, to, events);
        return steps.flatMap(({ guards, loads, mounts, ...step }) =>
          /settled/.test(step.after) ? step : [],
        );
      }
      const [then, now] = [await play(release), await play(today)];
      for (const [index, step] of then.entries()) expectSame(now[index], step, step.after);
      expect(now).toHaveLength(then.length);
    },
  ),
);

test("a release changes nothing on a server", patience, () =>
  check("server", 0.6, { person: people }, async ({ shape, to, person }) => {
    async function answerOf(library: Library) {
      const { response, counts } = await respond(library, shape, person, to.path + to.search);
      const { status, redirect, head, html, error } = response;
      const { guards, loads } = counts;
      const markup = html.replace(/<!--\/?\$s-->/g, "");
      return { status, redirect, head, markup, error: error?.message, guards, loads };
    }
    const then = await answerOf(release);
    expect(await answerOf(today)).toEqual(then);
  }),
);

test.for(["server", "client"])("the release's page hydrates through today's /%s", patience, (entry) => {
  const parts = { person: people, entry: fc.constant(entry), isStatic: fc.boolean() };
  return check("hydration", 0.25, parts, async ({ shape, to, person, isStatic }, isOnlyAtRest) => {
    // A static host serves one file whatever the query.
    const { response } = await respond(release, shape, person, to.path + (isStatic ? "" : to.search));
    fc.pre(!response.redirect);
    const hydrateWith = (library: Library) =>
      inBrowser(library, shape, person, to, response, library[entry].hydrateRoute);
    const uncounted = isOnlyAtRest && { guards: undefined, loads: undefined };
    const then = await hydrateWith(release);
    expectSame({ ...(await hydrateWith(today)), ...uncounted }, { ...then, ...uncounted });
  });
});

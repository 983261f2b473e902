import { HistoryRouter } from "@wayside/preact";
import { hydrateRoute as hydrateInOneRender } from "@wayside/preact/client";
import { hydrateRoute } from "@wayside/preact/server";
import fc from "fast-check";
import { render } from "preact";
import { expect, test } from "vitest";
import { createApp, createWorld } from "./app.tsx";
import { apps, fewerRuns, manners, patience, people, runs, servedApps, target } from "./arbitraries.ts";
import { today } from "./library.ts";
import { drain, inBrowser, respond } from "./play.tsx";
import { ask, handlerFor } from "./served.tsx";

const entries = [
  ["/server", hydrateRoute],
  ["/client", hydrateInOneRender],
] as const;

test.for(entries)("hydration through %s is a render", patience, async ([, hydrate]) => {
  const law = fc.asyncProperty(apps, people, target, fc.boolean(), async (shape, person, to, isStatic) => {
    // A static host serves one file whatever the query.
    const url = to.path + (isStatic ? "" : to.search);
    const { response } = await respond(today, shape, person, url);
    fc.pre(!response.redirect);
    const hydrated = await inBrowser(today, shape, person, to, response, hydrate);
    const rendered = await inBrowser(today, shape, person, to, {}, (app, container) =>
      render(app, container),
    );
    expect(hydrated).toMatchObject({ url: rendered.url, screen: rendered.screen });
  });
  await fc.assert(law, runs);
});

/** What the handler answers, in the parts that `inBrowser` takes, and which action it ran. */
async function handle(shape, person, url: string, manner) {
  const world = createWorld(person);
  let answer: { status: number; body: string } | undefined;
  void ask(handlerFor(createApp(shape, world, HistoryRouter).render()), url, person, manner).then((given) => {
    answer = given;
  });
  await drain(world, () => !!answer);
  const [, head, html, script] =
    /<head>(.*)<\/head><body><main>(.*)<\/main>(.*)<\/body>/s.exec(answer.body) ?? [];
  return { head, html, script, posted: Object.keys(world.counts.actions ?? {})[0] };
}

test.for(entries)(
  "so it is through %s for a stream, and for a POST with its action run",
  patience,
  async ([, hydrate]) => {
    const law = fc.asyncProperty(servedApps, people, target, manners, async (shape, person, to, manner) => {
      const { posted, ...response } = await handle(shape, person, to.path + to.search, manner);
      fc.pre(!!response.script);
      const hydrated = await inBrowser(today, shape, person, to, response, hydrate);
      const rendered = await inBrowser(today, shape, person, to, {}, async (app, container, _, world) => {
        render(app, container);
        await drain(world);
        container.querySelector(`button[name=${posted}]`)?.click();
      });
      expect(hydrated).toMatchObject({ url: rendered.url, screen: rendered.screen });
    });
    await fc.assert(law, fewerRuns);
  },
);

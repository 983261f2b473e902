// @vitest-environment node
import { HistoryRouter } from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { idle } from "../support.tsx";
import { createApp, createWorld } from "./app.tsx";
import { apps, fewerRuns, manners, patience, people, runs, servedApps, target } from "./arbitraries.ts";
import { drain } from "./play.tsx";
import { ask, handlerFor } from "./served.tsx";

const oddUrl = fc.stringMatching(/^\/(number\/|doc\/|)[%/.\\?#a-z0-9é]{0,8}$/);
const url = fc.oneof({ weight: 4, arbitrary: target.map(({ path, search }) => path + search) }, oddUrl);
const request = fc.record({ url, person: people, answersBefore: fc.array(fc.nat(4), { maxLength: 4 }) });

const byRenderRoute =
  (app) =>
  ({ url, person: { user } }) =>
    renderRoute(app.render({ value: user }), { url, context: { user } });

function byHandler(app) {
  const handler = handlerFor(app.render());
  return ({ url, person, manner }) => ask(handler, url, person, manner);
}

/** Serves `requests` from one copy of the app, each starting while earlier ones may still be waiting. */
async function serve(shape, requests, answerer = byRenderRoute) {
  const world = createWorld();
  const answer = answerer(createApp(shape, world, HistoryRouter));
  const responses = [];
  let open = requests.length;
  for (const request of requests) {
    for (const which of request.answersBefore) {
      await idle();
      world.answer(which);
    }
    responses.push(answer(request).finally(() => open--));
  }
  await drain(world, () => !open);
  expect(world.isLooping).toBe(false);
  return Promise.all(responses);
}

// A rejection that nobody handles, which would end a server's process, fails the run.
test("requests are alone", patience, async () => {
  const law = fc.asyncProperty(
    apps,
    fc.array(request, { minLength: 2, maxLength: 4 }),
    async (shape, all) => {
      const together = await serve(shape, all);
      for (const [index, one] of all.entries()) {
        expect(together[index]).toEqual((await serve(shape, [one]))[0]);
        // Only the app's own failure is a server error.
        expect(together[index].error?.message ?? "failed").toBe("failed");
      }
    },
  );
  await fc.assert(law, runs);
});

const visit = fc
  .tuple(request, manners, fc.option(fc.nat(6), { nil: undefined, freq: 2 }))
  .map(([one, manner, leavesAfter]) => ({ ...one, manner: { ...manner, leavesAfter } }));

test("so are streams and posts, whoever leaves meanwhile", patience, async () => {
  const law = fc.asyncProperty(
    servedApps,
    fc.array(visit, { minLength: 2, maxLength: 4 }),
    async (shape, all) => {
      const together = await serve(shape, all, byHandler);
      for (const [index, one] of all.entries()) {
        if (one.manner.leavesAfter !== undefined) continue;
        expect(together[index]).toEqual((await serve(shape, [one], byHandler))[0]);
        for (const message of together[index].errors) expect(message).toBe("failed");
      }
    },
  );
  await fc.assert(law, fewerRuns);
});

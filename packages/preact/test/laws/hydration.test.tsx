import { HistoryRouter, historyRouter } from "@wayside/preact";
import { hydrateRoute, renderRoute } from "@wayside/preact/server";
import fc from "fast-check";
import { render } from "preact";
import { expect, test } from "vitest";
import { createApp, createWorld } from "./app.tsx";
import { apps, patience, people, runs, target } from "./arbitraries.ts";
import { drain, headNow, markupOf, urlOf } from "./play.tsx";

/** Runs `work` on a copy of the app of its own, as another process would. */
async function withApp(shape, person, work) {
  const world = createWorld(person);
  let result: unknown[] | undefined;
  const running = work(createApp(shape, world, HistoryRouter).render()).then((value) => {
    result = [value];
  });
  await Promise.all([running, drain(world, () => !!result)]);
  expect(world.isLooping).toBe(false);
  return result[0];
}

async function inBrowser(shape, person, to, { html = "", script = "", head = "" }, start) {
  historyRouter.replace(urlOf(to), { state: to.state });
  const container = document.createElement("div");
  container.innerHTML = html + script;
  document.head.innerHTML = head;
  await withApp(shape, person, async (app) => start(app, container));
  const reached = { url: historyRouter.location.peek().url, screen: markupOf(container) + headNow() };
  render(null, container);
  await drain(createWorld());
  return reached;
}

test("hydration is a render", patience, async () => {
  const law = fc.asyncProperty(apps, people, target, fc.boolean(), async (shape, person, to, isStatic) => {
    // A static host serves one file whatever the query.
    const url = to.path + (isStatic ? "" : to.search);
    const response = await withApp(shape, person, (app) => renderRoute(app, { url }));
    fc.pre(!response.redirect);
    const hydrated = await inBrowser(shape, person, to, response, hydrateRoute);
    expect(hydrated).toEqual(await inBrowser(shape, person, to, {}, render));
  });
  await fc.assert(law, runs);
});

import { HistoryRouter, historyRouter } from "@wayside/preact";
import { hydrateRoute as hydrateInOneRender } from "@wayside/preact/client";
import { hydrateRoute, renderRoute } from "@wayside/preact/server";
import fc from "fast-check";
import { render } from "preact";
import { expect, test } from "vitest";
import { takeLogged } from "../../../tooling/test-setup.ts";
import { createApp, createWorld } from "./app.tsx";
import { apps, patience, people, runs, target } from "./arbitraries.ts";
import { drain, headNow, markupOf, urlOf } from "./play.tsx";

/** Runs `work` on a copy of the app of its own, as another process would. */
async function withApp(shape, person, work) {
  const world = createWorld(person);
  const app = createApp(shape, world, HistoryRouter);
  let result: unknown[] | undefined;
  const running = work(app.render(), app.routes()).then((value) => {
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
  await withApp(shape, person, async (app, routes) => start(app, container, { routes }));
  const reached = { url: historyRouter.location.peek().url, screen: markupOf(container) + headNow() };
  render(null, container);
  await drain(createWorld());
  return reached;
}

test.for([
  ["/server", hydrateRoute],
  ["/client", hydrateInOneRender],
])("hydration through %s is a render", patience, async ([, hydrate]) => {
  const law = fc.asyncProperty(apps, people, target, fc.boolean(), async (shape, person, to, isStatic) => {
    // A static host serves one file whatever the query.
    const url = to.path + (isStatic ? "" : to.search);
    const response = await withApp(shape, person, (app) => renderRoute(app, { url }));
    fc.pre(!response.redirect);
    const hydrated = await inBrowser(shape, person, to, response, hydrate);
    expect(hydrated).toEqual(
      await inBrowser(shape, person, to, {}, (app, container) => render(app, container)),
    );
  });
  await fc.assert(law, runs);
  // Some of these apps do not declare their tables.
  expect(takeLogged().filter((text) => !text.includes("unseen-view"))).toEqual([]);
});

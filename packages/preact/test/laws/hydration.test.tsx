import { hydrateRoute as hydrateInOneRender } from "@wayside/preact/client";
import { hydrateRoute } from "@wayside/preact/server";
import fc from "fast-check";
import { render } from "preact";
import { expect, test } from "vitest";
import { apps, patience, people, runs, target } from "./arbitraries.ts";
import { today } from "./library.ts";
import { inBrowser, respond } from "./play.tsx";

test.for([
  ["/server", hydrateRoute],
  ["/client", hydrateInOneRender],
])("hydration through %s is a render", patience, async ([, hydrate]) => {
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

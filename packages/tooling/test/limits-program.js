// Meets each limit, and comes just below it, with the production build. Prints how each case ended.
import {
  createMemoryRouter,
  followRedirect,
  HistoryRouter,
  matchRoutes,
  PatternRoute,
  page,
  RouterView,
  StaticRoute,
  useSearch,
} from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import { h } from "preact";
import * as v from "valibot";

const serve = async (routes, url) => {
  const { status, error } = await renderRoute(h(HistoryRouter, null, h(RouterView, { routes })), { url });
  return error?.code ?? status;
};
const nested = [[new StaticRoute("/n", true), () => h(RouterView, { routes: nested })]];
const declared = [];
declared.push(page(new StaticRoute("", true), { children: declared }));

function redirects(count) {
  const router = createMemoryRouter();
  for (let n = 1; n <= count; n++) followRedirect(router, `/${n}`);
  return router.location.value.path;
}

const optionals = Array.from({ length: 200 }, (_, n) => `/:o${n}?`).join("");
const manyKeys = Array.from({ length: 10_000 }, (_, n) => `k${n}`).join("&");
const strict = v.strictObject({ q: v.optional(v.string(), "") });

const cases = {
  hugeUrl: () => createMemoryRouter().push(`/${"a".repeat(20_000_000)}`),
  longestUrl: () => createMemoryRouter().resolve("/%".repeat(32_768)).length,
  manyDots: () => createMemoryRouter().resolve("/..".repeat(21_845)),
  manySlashes: () => createMemoryRouter().resolve(`/a${"/".repeat(65_000)}`),
  hardPattern: () =>
    matchRoutes([[new PatternRoute(`${optionals}/:a*/:b+/:c*/never`), 1]], "/x".repeat(32_768)),
  longQuery: () => serve([[new StaticRoute("/"), () => useSearch(strict)[0].q]], `/?${manyKeys}`),
  twentyRedirects: () => redirects(20),
  moreRedirects: () => redirects(21),
  hundredViews: () => serve(nested, "/n".repeat(99) + "/x".repeat(32_000)),
  moreViews: () => serve(nested, "/n".repeat(32_000)),
  endlessChildren: () => serve(declared, "/"),
};

const results = {};
for (const [name, run] of Object.entries(cases)) {
  try {
    results[name] = await run();
  } catch (error) {
    results[name] = error.code;
  }
}
console.log(JSON.stringify(results));

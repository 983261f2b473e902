import { matchRoutes, PatternRoute, rankRoutes, StaticRoute } from "@wayside/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

test.each([
  ["/@:user", "/@ada", { user: "ada" }],
  ["/:name.json", "/a.b.json", { name: "a.b" }],
  ["/post-:id", "/post-7", { id: "7" }],
  ["/v{:n}", "/v2", { n: "2" }],
  ["/{:id}-edit", "/7-edit", { id: "7" }],
  ["/(:id)/:tab?", "/(a%2Fb)/x", { id: "a/b", tab: "x" }],
  ["/:id:batch", "/7:batch", { id: "7" }],
  ["/:name.json", "/..json", { name: "." }],
  ["/items:batch", "/items:batch", {}],
  ["/é:x/12:30/a::b/a-:", "/%C3%A9:x/12:30/a::b/a-:", {}],
])("%s reads and writes %s", (pattern, path, params) => {
  const route = new PatternRoute(pattern);
  expect([route.match(path)?.params, route.format(params)]).toEqual([params, path]);
});

test("the text must be there with something between it, in any encoding, and the value is parsed", () => {
  const route = new PatternRoute("/a{:n}a", { params: { n: Number }, ignoreCase: true });
  const paths = ["/a", "/aa", "/a1", "/1a", "/axa", "/%41%31a"];
  expect(paths.map((path) => route.match(path)?.params.n)).toEqual([...Array(5), 1]);
  for (const user of ["", undefined])
    expect(() => new PatternRoute("/@:user").format({ user })).toThrow("bad-param: user");
});

test("it ranks between text and a bare parameter, the more text first", () => {
  const sources = ["/@me", "/@:user.json", "/@:user", "/:page"];
  const table = [...sources].reverse().map((source) => [new PatternRoute(source), source]);
  expect(rankRoutes(table).map(([, source]) => source)).toEqual(sources);
});

test("the index tries only the entries whose text fits", () => {
  const table = Array.from({ length: 1000 }, (_, n) => [new PatternRoute(`/k${n}-:id`), n] as const);
  const tried = vi.spyOn(PatternRoute.prototype, "matchDecoded");
  expect([matchRoutes(table, "/k999-7")?.value, tried.mock.calls.length]).toEqual([999, 1]);
});

test("the index agrees with a scan", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "A", "-", "%2F", "é"), maxLength: 2 });
  const route = fc.oneof(
    fc
      .tuple(text, text, fc.boolean())
      .map(([a, b, ignoreCase]) => new PatternRoute(`/${a}{:x}${b}`, { ignoreCase })),
    text.map((word) => new StaticRoute(`/${word}`)),
  );
  const agrees = fc.property(
    fc.array(route, { minLength: 20, maxLength: 30 }),
    fc.array(text, { maxLength: 3 }),
    (routes, parts) => {
      const path = `/${parts.join("")}`;
      const found = matchRoutes(
        routes.map((each, position) => [each, position] as const),
        path,
      );
      expect(found?.value ?? -1).toBe(routes.findIndex((each) => each.match(path)));
    },
  );
  fc.assert(agrees, { seed: 20261220, numRuns: 500 });
});

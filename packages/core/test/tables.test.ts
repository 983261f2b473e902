import {
  createMemoryRouter,
  matchRoutes,
  PatternRoute,
  RegExpRoute,
  rankRoutes,
  routeSignal,
  StaticRoute,
} from "@wayside/core";
import { describe, expect, test, vi } from "vitest";

const filler = (count: number) =>
  Array.from({ length: count }, (_, n) => [new StaticRoute(`/filler/${n}`), "filler"] as const);

describe.each([0, 100])("in a table with %i other entries", (count) => {
  test("the first match wins, not the most specific", () => {
    const table = [
      ...filler(count),
      [new PatternRoute("/:any", true), "any"],
      [new StaticRoute("/a/b"), "exact"],
    ] as const;
    expect(matchRoutes(table, "/a/b")).toEqual({
      value: "any",
      matched: "/a",
      rest: "/b",
      params: { any: "a" },
    });
    expect(matchRoutes(table, "/")).toBeNull();
  });

  test("a refused parameter falls through to the next entry", () => {
    const table = [
      ...filler(count),
      [new PatternRoute("/:id", { params: { id: Number } }), "id"],
      [new PatternRoute("/:slug"), "slug"],
    ] as const;
    expect([matchRoutes(table, "/1")?.value, matchRoutes(table, "/x")?.value]).toEqual(["id", "slug"]);
  });

  test("a subclass's own match is the one that counts", () => {
    class Alias extends StaticRoute {
      override match(path: string) {
        return super.match(path.replace("/old", "/new"));
      }
    }
    expect(matchRoutes([...filler(count), [new Alias("/new"), "alias"]], "/old")?.value).toBe("alias");
  });
});

test("a large table asks only the routes that could match", () => {
  const id = vi.fn(() => undefined);
  const table = Array.from(
    { length: 1000 },
    (_, n) => [new PatternRoute(`/:id/r${n}`, { params: { id } }), n] as const,
  );
  const asked = vi.spyOn(PatternRoute.prototype, "matchDecoded" as never);
  matchRoutes(table, "/x/r1");
  asked.mockClear();
  expect(matchRoutes(table, "/x/r999")).toBeNull();
  expect(asked).toHaveBeenCalledTimes(1);
});

test("rankRoutes puts the most specific first, keeps ties in order and leaves the table alone", () => {
  const routes = [
    new StaticRoute("/a/b"),
    new PatternRoute("/a/:first"),
    new PatternRoute("/a/:second"),
    new StaticRoute("/a"),
    new PatternRoute("/a/:id?"),
    new PatternRoute("/a/:rest+"),
    new PatternRoute("/a/*"),
    new StaticRoute("/a", true),
    new PatternRoute("/:any"),
    new RegExpRoute(/x/),
    new PatternRoute("*"),
  ];
  const table = Object.freeze([10, 7, 1, 9, 3, 0, 5, 2, 8, 4, 6].map((n) => [routes[n], n] as const));
  expect(rankRoutes(table).map(([, n]) => n)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test("routeSignal follows the path and is not woken by the query", () => {
  const router = createMemoryRouter();
  const seen: unknown[] = [];
  routeSignal(router, [[new PatternRoute("/u/:id"), "user"]]).subscribe((match) =>
    seen.push(match?.params.id),
  );
  for (const url of ["/u/1", "?q=1", "/u/2", "/else"]) router.push(url);
  expect(seen).toEqual([undefined, "1", "2", undefined]);
});

import { PatternRoute } from "@wayside/core";
import { lazyRouter } from "@wayside/core/lazy-router";
import { expectTypeOf, test } from "vitest";

test("a handler's parameters are typed from its pattern or route", () => {
  const { on } = lazyRouter("/", { resolver: ({ pathname }) => `/js${pathname}.js` });
  on("/users/:id/:tab?", (pathname, { params }, state) => {
    expectTypeOf(pathname).toBeString();
    expectTypeOf(params).toEqualTypeOf<{ id: string; tab?: string | undefined }>();
    expectTypeOf(state).toBeUnknown();
  });
  on(new PatternRoute("/:n", { params: { n: Number } }), (_, { params }) => {
    expectTypeOf(params.n).toBeNumber();
  });
});

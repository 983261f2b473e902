import { active, type ElementRouter, type RouteChangeDetail, routeTo } from "@wayside/elements";
import { expectTypeOf, test } from "vitest";

test("tags and events are known to the DOM's types", () => {
  expectTypeOf(document.querySelector("element-router")).toEqualTypeOf<ElementRouter | null>();
  expectTypeOf(document.createElement("element-route").path).toBeString();
  document.addEventListener("routechange", ({ detail }) => {
    expectTypeOf(detail).toEqualTypeOf<RouteChangeDetail>();
  });
});

test("active gives its value or an empty string", () => {
  expectTypeOf(active("/a")).toBeString();
  expectTypeOf(active("/a", { bold: true })).toEqualTypeOf<{ bold: boolean } | "">();
  // @ts-expect-error: a target is a string
  routeTo(1);
});

import { createMemoryRouter } from "@wayside/core";
import { expect, test } from "vitest";

test.each([
  ["push", "#terms", undefined, "kept"],
  ["push", "#", undefined, "kept"],
  ["push", "#top", undefined, "kept"],
  ["push", "/a?q=1#terms", undefined, "kept"],
  ["replace", "#terms", undefined, "kept"],
  ["push", "#terms", null, null],
  ["push", "#terms", "other", "other"],
  ["push", "/a#terms", undefined, undefined],
  ["push", "/b?q=1#terms", undefined, undefined],
  ["push", "/a?q=1", undefined, undefined],
  ["replace", "/a?q=1#top", undefined, undefined],
] as const)("from /a?q=1#top, a %s of %s with the state %s leaves %s", (method, to, state, expected) => {
  const router = createMemoryRouter();
  router.push("/a?q=1#top", { state: "kept" });
  router[method](to, { state });
  expect(router.location.value.state).toBe(expected);
});

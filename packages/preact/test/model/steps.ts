import fc from "fast-check";

const url = fc.constantFrom(
  "/",
  "/login",
  "/nowhere",
  "/open/1",
  "/open/1?v=2",
  "/open/2",
  "/moved",
  "/team/1",
  "/team/1/data",
  "/team/1/code",
  "/team/2/data",
  "/vault/1/data",
  "/vault/1/code",
  "/vault/2/data",
);

const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ type: fc.constantFrom("push", "push", "replace", "preload"), url }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant("go"), delta: fc.constantFrom(-2, -1, -1, 1, 2) }) },
  {
    weight: 6,
    arbitrary: fc.record({
      type: fc.constantFrom("resolve", "resolve", "resolve", "fail"),
      which: fc.nat(5),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      type: fc.constantFrom("toggle-session", "toggle-session", "toggle-block", "revalidate"),
    }),
  },
);

/** What a user and a network might do, each followed by no wait, one microtask, or a rest. */
export const steps = fc.array(fc.tuple(step, fc.constantFrom("none", "microtask", "rest", "rest")), {
  maxLength: 25,
  size: "max",
});

import { shallowEqual } from "@wayside/core/internal";
import { useMemo } from "preact/hooks";
import { type Stage, useStage } from "../3-pages/stage.js";

const kept = /* @__PURE__ */ new WeakMap<object, [inputs: unknown[], value: unknown]>();

/**
 * Like `useMemo`, but the value lasts from one pass to the next, and for as long as the component's
 * `instance` does: on Preact 10, a Suspense wipes the hooks of everything inside it. Use it once in a
 * component.
 */
export function useKept<Value>(
  instance: unknown,
  create: (stage?: Stage) => Value,
  inputs: unknown[],
): Value {
  const stage = useStage();
  return useMemo(() => {
    // A component that is called as a plain function has no instance.
    const key = instance ?? {};
    const [lastInputs, last] = kept.get(key) ?? [];
    if (shallowEqual(inputs, lastInputs)) return last as Value;
    const value = stage?.keep?.(() => create(stage), "router") ?? create(stage);
    kept.set(key, [inputs, value]);
    return value;
  }, inputs);
}

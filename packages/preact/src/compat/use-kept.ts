import { shallowEqual } from "@wayside/core/internal";
import { useMemo } from "preact/hooks";
import { type Owner, type Passes, usePasses } from "../1-small/routing/passes.js";

const kept = /* @__PURE__ */ new WeakMap<object, [inputs: unknown[], value: unknown]>();

/**
 * Like `useMemo`, but the value lasts from one pass to the next, and for as long as the component's
 * `instance` does: on Preact 10, a Suspense wipes the hooks of everything inside it. Use it once in a
 * component.
 */
export function useKept<Value>(
  instance: unknown,
  create: (passes?: Passes) => Value,
  owner: Owner,
  inputs: unknown[],
): Value {
  const passes = usePasses();
  return useMemo(() => {
    // A component that is called as a plain function has no instance.
    const key = instance ?? {};
    const [lastInputs, last] = kept.get(key) ?? [];
    if (shallowEqual(inputs, lastInputs)) return last as Value;
    const value = passes ? passes.keep(() => create(passes), owner) : create();
    kept.set(key, [inputs, value]);
    return value;
  }, inputs);
}

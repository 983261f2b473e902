import { Fragment, h, type Ref, type VNode } from "preact";

/** Preact 11 passes `ref` to a function component as a prop. Preact 10 keeps it on the element. */
const keepsRef = /* @__PURE__ */ (() => !!h(Fragment, { ref: {} } as object).ref)();

/**
 * On Preact 10, moves a component's `ref` into its props. The usual ways need `preact/compat` or an
 * `options` hook, so this looks among the instance's values for its own element instead.
 */
export function forwardRef(instance: unknown, props: { ref?: Ref<never> }): void {
  if (!keepsRef) return;
  const element = Object.values(instance ?? {}).find((value): value is VNode => value?.props === props);
  if (!element?.ref) return;
  props.ref = element.ref as Ref<never>;
  element.ref = null;
}

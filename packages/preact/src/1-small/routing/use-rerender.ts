import type { Component } from "preact";
import { useReducer } from "preact/hooks";

/** Something that can be rendered again. */
export type Instance = Pick<Component, "forceUpdate">;

/** A stable function that renders the component again. */
export function useRerender(): () => void {
  return useReducer<number, void>((count) => count + 1, 0)[1];
}

/** A component's `this`, which saves it a hook. A hook, or a component called as a plain function, has none. */
export function useInstance(self?: unknown): Instance {
  return (self as Partial<Instance> | undefined)?.forceUpdate
    ? (self as Instance)
    : { forceUpdate: useRerender() };
}

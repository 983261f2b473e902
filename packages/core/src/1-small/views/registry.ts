import type { View } from "./types.js";

const registry = new WeakMap<object, Set<View>>();

/** The views that are on screen for a router, outer ones first. */
export function viewsOf(owner: object): Set<View> {
  const views = registry.get(owner) ?? new Set();
  registry.set(owner, views);
  return views;
}

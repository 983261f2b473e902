import { type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import type { Readable } from "../1-small/store.js";

const mirrors = /* @__PURE__ */ new WeakMap<object, Signal<unknown>>();

/** A signal that follows a store, for as long as that store lives. */
export function signalOf<Value>(store: Readable<Value>): ReadonlySignal<Value> {
  if (!mirrors.has(store)) {
    const mirror = signal<unknown>(undefined);
    mirrors.set(store, mirror);
    store.subscribe((value) => {
      mirror.value = value;
    });
  }
  return mirrors.get(store) as Signal<Value>;
}

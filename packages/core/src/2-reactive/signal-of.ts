import { type ReadonlySignal, signal } from "@preact/signals-core";
import type { Readable } from "../1-small/store.js";
import { perObject } from "../per-object.js";

/** A signal that follows a store, for as long as that store lives. */
export const signalOf = /* @__PURE__ */ perObject((store: Readable<unknown>) => {
  const mirror = signal<unknown>(undefined);
  store.subscribe((value) => {
    mirror.value = value;
  });
  return mirror;
}) as <Value>(store: Readable<Value>) => ReadonlySignal<Value>;

import { type ReadonlySignal, signal } from "@preact/signals";
import type { Host } from "@wayside/core/internal";

const counts = /* @__PURE__ */ new WeakMap<Host, ReadonlySignal<number>>();

/** A signal that changes whenever one of a provider's views shows something. */
export function showsOn(host: Host): ReadonlySignal<number> {
  const known = counts.get(host);
  if (known) return known;
  const count = signal(0);
  counts.set(host, count);
  host.onShow = () => {
    count.value = count.peek() + 1;
  };
  return count;
}

import { createStore, type Host, type Readable } from "@wayside/core/internal/small";

const counts = /* @__PURE__ */ new WeakMap<Host, Readable<number>>();

/** A count that changes whenever one of a provider's views shows something. */
export function showsOn(host: Host): Readable<number> {
  const known = counts.get(host);
  if (known) return known;
  const count = createStore(0);
  counts.set(host, count);
  host.onShow = () => count.set(count.peek() + 1);
  return count;
}

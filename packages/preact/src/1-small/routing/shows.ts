import { createStore, type Host, perObject, type Readable } from "@wayside/core/internal/small";

/** A count that changes whenever one of a provider's views shows something. */
export const showsOn: (host: Host) => Readable<number> = /* @__PURE__ */ perObject((host: Host) => {
  const count = createStore(0);
  host.onShow = () => count.set(count.peek() + 1);
  return count;
});

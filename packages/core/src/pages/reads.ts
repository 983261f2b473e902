import { shallowEqual } from "../shallow-equal.js";
import type { Place, Reads } from "./types.js";

/** A copy of the query that notes in `reads` which keys are asked for. */
export function watchSearch(reads: Reads): URLSearchParams {
  return new Proxy(new URLSearchParams(reads.search), {
    get(search, name) {
      const member = Reflect.get(search, name);
      const isKeyed = name === "get" || name === "getAll" || name === "has";
      if (!isKeyed) reads.keys = null;
      if (typeof member !== "function") return member;

      return (...args: string[]) => {
        const key = String(args[0]);
        if (isKeyed && !reads.keys?.includes(key)) reads.keys?.push(key);
        return member.apply(search, args);
      };
    },
  });
}

/** Whether everything that a loader read is the same at `place`. */
export function readsHold({ search, keys, url }: Reads, { routed, location }: Place): boolean {
  if (url && url !== location?.url.split("#")[0]) return false;
  if (search === routed.rawParams) return true;

  const before = new URLSearchParams(search);
  return !!keys?.every((key) => shallowEqual(before.getAll(key), routed.params.getAll(key)));
}

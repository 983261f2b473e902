import { deepEqual, deepEqualBy, isSameText } from "../deep-equal.js";
import type { RouterLocation } from "../routers/types.js";
import type { Match } from "../views/types.js";

/**
 * Something that a guard or loader can read: the provider's context, the whole query, one key of it,
 * the path and query together, or another field of the location.
 */
export type ReadName = "context" | "search" | `?${string}` | "url" | `.${keyof RouterLocation}`;

/** What one call has read, with the value that each had. Its result stands while they all hold. */
export type Reads = Map<ReadName, unknown>;

/** The value of `name` for a match. */
export function readAt(name: ReadName, { host, routed, location }: Match): unknown {
  if (name === "context") return host.context;
  if (name === "search") return routed.rawParams;
  if (name === "url") return location && location.path + location.search;
  return name[0] === "?" ? routed.params.getAll(name.slice(1)) : location?.[name.slice(1) as "key"];
}

/** Whether everything in `reads` is the same for `match`. With `isLenient`, so is a function written again. */
export function readsHold(reads: Reads, match: Match, isLenient?: boolean): boolean {
  return [...reads].every(([name, value]) =>
    isLenient ? deepEqualBy(isSameText, value, readAt(name, match)) : deepEqual(value, readAt(name, match)),
  );
}

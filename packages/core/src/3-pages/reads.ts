import { deepEqual } from "../deep-equal.js";
import type { Call, ReadName, Reads } from "./call-types.js";
import { isRewrittenValue } from "./outlet/rewritten.js";
import type { Match } from "./outlet/types.js";
import { loads } from "./pool.js";

/** The match so many levels above `match`. */
function above(match: Match | undefined, levels: number): Match | undefined {
  return levels ? above(match?.parent, levels - 1) : match;
}

/** The value of `name` for a match. */
export function readAt(name: ReadName, match: Match): unknown {
  // A call's controller stands for the call, being something that equals only itself.
  if (name[0] === "^") return loads.get(above(match, Number(name.slice(1))) as Match)?.controller;
  if (name === "context") return match.host.context;
  if (name === "search") return match.routed.rawParams;
  if (name === "url") return match.location && match.location.path + match.location.search;
  return name[0] === "?"
    ? match.routed.params.getAll(name.slice(1))
    : match.location?.[name.slice(1) as "key"];
}

/** Whether everything in `reads` is the same for `match`. With `isLenient`, so is a function written again. */
export function readsHold(reads: Reads, match: Match, isLenient?: boolean): boolean {
  return [...reads].every(([name, value]) =>
    (isLenient ? isRewrittenValue : deepEqual)(value, readAt(name, match)),
  );
}

/** Whether the context is what it was for a call. To a loader, so is one whose functions were written again. */
export function hasSameContext(call: Call, match: Match): boolean {
  return (call.kind === "load" ? isRewrittenValue : deepEqual)(call.context, match.host.context);
}

/** `reads`, less the data that was taken from pages above. */
export function withoutData(reads: Reads): Reads {
  return new Map([...reads].filter(([name]) => name[0] !== "^"));
}

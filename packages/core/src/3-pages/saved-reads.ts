import type { ReadName, Reads } from "./call-types.js";
import type { Match } from "./outlet/types.js";
import { readAt } from "./reads.js";

/** What a loader read, as JSON. Later releases must go on reading it. */
export interface SavedReads {
  /** The query that it was given, without its `?`. */
  search: string;
  /** The keys that it asked for, or `null` if it took the query whole. */
  keys: string[] | null;
  /** The path and query, if it looked at the location. */
  url?: string;
  /** The other fields of the location that it read, each with its value unless that was `undefined`. */
  fields?: [name: string, value?: unknown][];
  /** Whether it read the context, which is never saved. */
  context?: true;
  /** How many levels up each page was whose data it took. */
  above?: number[];
}

export function saveReads(reads: Reads, match: Match): SavedReads {
  const named = (prefix: string): [string, unknown][] =>
    [...reads].flatMap(([name, value]) => (name[0] === prefix ? [[name.slice(1), value]] : []));
  const fields = named(".").map(([name, value]): [string, unknown?] =>
    // A server's entry is never the browser's, and its random key would make equal responses differ.
    value === undefined ? [name] : [name, name === "key" ? "" : value],
  );
  const above = named("^").map(([levels]) => Number(levels));
  return {
    search: match.routed.rawParams,
    keys: reads.has("search") ? null : named("?").map(([key]) => key),
    url: reads.get("url") as string | undefined,
    fields: fields[0] && fields,
    above: above[0] ? above : undefined,
    context: reads.has("context") || undefined,
  };
}

/** The reads of a saved loader, as if it had been given the context of `match` and the data above it. */
export function restoreReads(saved: SavedReads, match: Match): Reads {
  const reads: Reads = new Map(saved.fields?.map(([name, value]) => [`.${name}` as ReadName, value]));
  const params = new URLSearchParams(saved.search);
  for (const key of saved.keys ?? []) reads.set(`?${key}`, params.getAll(key));
  if (!saved.keys) reads.set("search", saved.search);
  if (saved.url) reads.set("url", saved.url);
  if (saved.context) reads.set("context", readAt("context", match));
  for (const levels of saved.above ?? []) reads.set(`^${levels}`, readAt(`^${levels}`, match));
  return reads;
}

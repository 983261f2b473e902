import type { Match, SavedReads } from "@wayside/core/internal";
import type { SavedOutcome, Serializer } from "../3-pages/slow/saved.js";

export type { Serializer };

/** How one loader ended on the server. */
export interface SavedLoad extends SavedOutcome {
  reads: SavedReads;
}

/** What the server tells the browser. Later releases must go on reading it. */
export interface Payload {
  version: 1;
  /** The path and query that were rendered. */
  url: string;
  status: number;
  /** Of the HTML, by `checksumOf`. The first release wrote none. */
  checksum?: number;
  /** By the spot of the page's view and the name of its match. An action has no spot, and a negative depth. */
  loads: Record<string, SavedLoad>;
  /** The path without the base. The first release wrote neither this nor `pages`. */
  path?: string;
  /** The name of each page that was shown, and `""` for anything else that the HTML had to wait for. */
  pages?: string[];
}

/** A name for a match that is the same on the server and in the browser. */
export function nameOf(match: Match): string {
  return [match.depth, match.entry?.route.source, match.routed.path].join(" ");
}

/** What stands around a component that has suspended or is lazy, or in place of one that is empty. */
export const SUSPENSE_MARKER = /<!--\$s--> <!--\/\$s-->|<!--\/?\$s-->/g;

/** A number that differs for HTML that differs, whether or not anything suspended on the way. */
export function checksumOf(html: string): number {
  const text = html.replace(SUSPENSE_MARKER, "");
  // FNV-1a
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return sum >>> 0;
}

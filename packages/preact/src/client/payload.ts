import type { Match, SavedReads } from "@wayside/core/internal";

/** Turns a loader's data into text and back, as devalue does. */
export interface Serializer {
  stringify(data: unknown): string;
  parse(text: string): unknown;
}

/** How one loader ended on the server. */
export interface SavedLoad {
  reads: SavedReads;
  status: "done" | "failed" | "not-found";
  /** The data as JSON, or the error's message. */
  value?: unknown;
  /** The data as written by a Serializer. */
  text?: string;
}

/** What the server tells the browser. Later releases must go on reading it. */
export interface Payload {
  version: 1;
  /** The path and query that were rendered. */
  url: string;
  status: number;
  /** Of the HTML, by `checksumOf`. The first release wrote none. */
  checksum?: number;
  /** By the spot of the page's view and the name of its match. */
  loads: Record<string, SavedLoad>;
  /** The path without the base. The first release wrote neither this nor `pages`. */
  path?: string;
  /** The name of each page that was shown, and `""` for anything else that the HTML had to wait for. */
  pages?: string[];
}

/** A name for a match that is the same on the server and in the browser. */
export function nameOf({ depth, entry, routed }: Match): string {
  return [depth, entry?.route.source, routed.path].join(" ");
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

export function toScript(payload: Payload): string {
  // Without a "<", nothing in the text can end the element or open a comment.
  const json = JSON.stringify(payload).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `<script type="application/json" data-wayside>${json}</script>`;
}

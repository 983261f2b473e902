import { PART_MARK, type SavedOutcome } from "../3-pages/slow/saved.js";
import type { Payload } from "../client/payload.js";

/**
 * JSON for a script element. Without a "<", nothing in the text can end the element or open a comment. Nor has it
 * a `$&`, which an app's `replace` would fill in as it writes the script into its template.
 */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function payloadScript(payload: Payload): string {
  return `<script type="application/json" data-wayside>${toJson(payload)}</script>`;
}

/** The line break tells a browser that the whole text has arrived. */
export function partScript(id: number, outcome: SavedOutcome): string {
  return `<script type="application/json" ${PART_MARK}="${id}">${toJson(outcome)}\n</script>`;
}

export const EMPTY_PART: string = `<script type="application/json" ${PART_MARK}></script>`;

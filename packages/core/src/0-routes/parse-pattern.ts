import { fail } from "../diagnostics.js";
import { decodeSegment, splitPath } from "./paths.js";
import type { Segment } from "./segment-route.js";

const PARAM = /^:([\p{L}\p{N}_$-]+)([?*+]?)$/u;

/**
 * Patterns repeat the same few segments. Sharing them keeps a large table small enough for the
 * processor's cache, which is what its speed depends on.
 */
const shared = new Map<string, Segment>();
const MAX_SHARED = 1000;

/** A parameter among text: in braces, or where its colon follows neither a letter, a digit nor a colon. */
const INNER_PARAM = /\{:([\p{L}\p{N}_$-]+)\}|(^|[^\p{L}\p{M}\p{N}:]):([\p{L}\p{N}_$-]+)/u;

function parseSegment(text: string): Segment | undefined {
  const [, name, flag] = PARAM.exec(text) ?? [];
  if (name)
    return { name, min: flag === "?" || flag === "*" ? 0 : 1, max: flag && flag !== "?" ? Infinity : 1 };

  const [start = "", braced, lead = "", bare, after = "", ...more] = text.split(INNER_PARAM);
  const before = start + lead;
  const inner = braced ?? bare;
  if (more.length || /^:|[*?#]/.test(before) || /^\+$|[*?#]/.test(after)) return;
  if (!inner) return decodeSegment(text);
  return {
    name: inner,
    min: 1,
    max: 1,
    ...((before || after) && { around: [decodeSegment(before), decodeSegment(after)] }),
  };
}

/** Reads a pattern into segments, or throws. */
export function parsePattern(pattern: string): Segment[] {
  // Assigning to `__proto__` would not create a parameter, so that name counts as taken.
  const taken = new Set(["__proto__"]);

  return splitPath(pattern).map((text, index, all) => {
    if (text === "*" && index === all.length - 1) return { name: text, min: 0, max: Infinity };

    const segment = shared.get(text) ?? parseSegment(text) ?? fail("bad-pattern", pattern);
    if (shared.size < MAX_SHARED) shared.set(text, segment);
    if (typeof segment !== "string") {
      if (taken.has(segment.name)) fail("bad-pattern", pattern);
      taken.add(segment.name);
    }
    return segment;
  });
}

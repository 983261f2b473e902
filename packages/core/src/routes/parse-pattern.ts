import { fail } from "../diagnostics.js";
import { decodeSegment, splitPath } from "../paths/paths.js";
import type { Segment } from "./segment-route.js";

const PARAM = /^:([\p{L}\p{N}_$-]+)([?*+]?)$/u;

/** Reads a pattern into segments, or throws. */
export function parsePattern(pattern: string): Segment[] {
  // Assigning to `__proto__` would not create a parameter, so that name counts as taken.
  const taken = new Set(["__proto__"]);

  return splitPath(pattern).map((text, index, all) => {
    if (text === "*" && index === all.length - 1) return { name: text, min: 0, max: Infinity };

    const [, name, flag] = PARAM.exec(text) ?? [];
    if (name ? taken.has(name) : /^:|[*?#]/.test(text)) fail("bad-pattern", pattern);
    if (!name) return decodeSegment(text);

    taken.add(name);
    return { name, min: flag === "?" || flag === "*" ? 0 : 1, max: flag && flag !== "?" ? Infinity : 1 };
  });
}

import type { Segment } from "./segment-route.js";

interface Pattern {
  readonly segments: readonly Segment[];
  readonly children: boolean;
  readonly ignoreCase: boolean;
}

function isText(pattern: Pattern, wanted: string, text: string | undefined): boolean {
  return wanted === text || (pattern.ignoreCase && wanted.toLowerCase() === text?.toLowerCase());
}

/** What `text` has between `before` and `after`, if it starts and ends with those. */
function between(pattern: Pattern, [before, after]: readonly [string, string], text: string): string | false {
  const end = Math.max(0, text.length - after.length);
  return (
    isText(pattern, before, text.slice(0, before.length)) &&
    isText(pattern, after, text.slice(end)) &&
    text.slice(before.length, end)
  );
}

/**
 * Lays a pattern over a decoded path and writes the parameters' text into `params`. Gives the number
 * of segments taken, or -1. Earlier parameters take as much as they can.
 */
export function matchSegments(
  pattern: Pattern,
  decoded: readonly string[],
  params: Record<string, unknown>,
  from = 0,
  position = 0,
  deadEnds?: number[],
): number {
  const { segments } = pattern;

  for (let index = from; index < segments.length; index++, position++) {
    const segment = segments[index] as Segment;
    const text = decoded[position];

    if (typeof segment === "string") {
      if (!isText(pattern, segment, text)) return -1;
    } else if (segment.min === segment.max) {
      const value = segment.around && text ? between(pattern, segment.around, text) : text;
      if (!value) return -1;
      params[segment.name] = value;
    } else {
      // Ends are tried from the furthest down, here and in every earlier parameter, so an end at or
      // past one that has failed has failed too. Remembering it keeps the time linear.
      deadEnds ??= [];
      const furthest = Math.min(position + segment.max, decoded.length, (deadEnds[index] ?? Infinity) - 1);
      for (let end = furthest; end >= position + segment.min; end--) {
        const count = matchSegments(pattern, decoded, params, index + 1, end, deadEnds);
        if (count >= 0) {
          params[segment.name] = decoded.slice(position, end).join("/") || undefined;
          return count;
        }
        deadEnds[index] = end;
      }
      return -1;
    }
  }
  return pattern.children || position === decoded.length ? position : -1;
}

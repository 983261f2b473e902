import type { Segment } from "./segment-route.js";

interface Pattern {
  readonly segments: readonly Segment[];
  readonly children: boolean;
  readonly ignoreCase: boolean;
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
      if (segment !== text && !(pattern.ignoreCase && segment.toLowerCase() === text?.toLowerCase())) {
        return -1;
      }
    } else if (segment.min === segment.max) {
      if (text === undefined) return -1;
      params[segment.name] = text;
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

import type { TrailRoute } from "./trail-route.js";

type Segment = TrailRoute["segments"][number];

const isOptional = (segment: Segment): segment is Exclude<Segment, string> =>
  typeof segment !== "string" && !segment.min && segment.max === 1;

export function optionalsOf({ segments }: TrailRoute): string[] {
  return segments.filter(isOptional).map(({ name }) => name);
}

/** Each choice of optional parameters to leave out, with those that leave out later ones first. */
export function absencesOf([name, ...later]: string[]): string[][] {
  if (name === undefined) return [[]];
  const others = absencesOf(later);
  return [...others, ...others.map((absent) => [name, ...absent])];
}

/** `route` without the optional parameters in `absent`, and with its others required. */
export function variantOf(route: TrailRoute, absent: readonly string[]): TrailRoute {
  const segments = route.segments.flatMap((segment): Segment[] => {
    if (!isOptional(segment)) return [segment];
    return absent.includes(segment.name) ? [] : [{ ...segment, min: 1 }];
  });
  return Object.create(route, { segments: { value: segments } });
}

import type { TrailRoute } from "./trail-route.js";

type Segment = TrailRoute["segments"][number];

/** Each choice of optional parameters to leave out. As `href` expects, later ones are left out first. */
export function absencesOf([name, ...later]: string[]): string[][] {
  if (name === undefined) return [[]];
  const others = absencesOf(later);
  return [...others, ...others.map((absent) => [name, ...absent])];
}

/** `route` without the optional parameters in `absent`, and with its others required. */
export function variantOf(route: TrailRoute, absent: readonly string[]): TrailRoute {
  const { optionals } = route;
  if (!optionals.length) return route;
  const segments = route.segments.flatMap((segment): Segment[] => {
    if (typeof segment === "string" || !optionals.includes(segment.name)) return [segment];
    return absent.includes(segment.name) ? [] : [{ ...segment, min: 1 }];
  });
  return Object.create(route, { segments: { value: segments } });
}

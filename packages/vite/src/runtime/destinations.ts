import { type RouteTable, rankRoutes } from "@wayside/core";
import { matchEntry } from "@wayside/core/internal";
import { type Trail, TrailRoute } from "./trail-route.js";
import type { RouteFile } from "./types.js";
import { absencesOf, variantOf } from "./variants.js";

/** The page or fallback that a path ends at. */
export interface Destination {
  /** It, after the layouts that it is in. */
  readonly trail: Trail;
  /** The route for the whole trail, in the variant that the path matches. */
  readonly route: TrailRoute;
  /** The optional parameters that the path has none for. */
  readonly absent: readonly string[];
  readonly isFallback: boolean;
}

/** Gives the destination of a path, where `above` holds the parameters of the pages around the table. */
export type FindDestination = (path: string, above?: object) => Destination | undefined;

function trailsOf(files: readonly RouteFile[]): Trail[] {
  return files.flatMap((file) =>
    file.children ? trailsOf(file.children).map((trail) => [file, ...trail]) : [[file]],
  );
}

type Entry = readonly [TrailRoute, Trail];

/**
 * Ranks each way that the optional parameters can be there or not. So a parser that refuses one leaves its
 * segment to what follows, and `[[lang]]/about` is as specific at `/about` as `about` would be.
 */
function rankVariants(entries: Entry[]): RouteTable<Destination> {
  const variants = rankRoutes(entries).flatMap(([whole, trail]) => {
    const { optionals } = whole;
    const isParsed = whole.parsers.some(([name]) => name === optionals[0]);
    return absencesOf(optionals).map((absent) => ({
      destination: { trail, absent, route: variantOf(whole, absent), isFallback: whole.children },
      isVouchedFor: isParsed && absent[0] !== optionals[0],
    }));
  });
  // Among equals, one comes first whose first optional parameter a parser has to accept.
  variants.sort((a, b) => Number(b.isVouchedFor) - Number(a.isVouchedFor));
  return rankRoutes(variants.map(({ destination }) => [destination.route, destination] as const));
}

function rankDestinations(files: readonly RouteFile[], around: Trail): RouteTable<Destination> {
  const entries = trailsOf(files).map((trail): Entry => [new TrailRoute(trail, around), trail]);
  const isGuarded = (trail: Trail): number => Number(trail.some(({ data }) => data?.guard));
  // Of two fallbacks for one path, the outer one is shown, and not that of some group inside it. Of two
  // groups, it is the one that is open to all.
  const fallbacks = entries
    .filter(([route]) => route.children)
    .sort(([, a], [, b]) => a.length - b.length || isGuarded(a) - isGuarded(b));
  return [...rankVariants(entries.filter(([route]) => !route.children)), ...rankVariants(fallbacks)];
}

/** Ranks all the pages among and inside `files` against each other, whichever layouts they are in. */
export function createFinder(files: readonly RouteFile[], around: Trail): FindDestination {
  let table: RouteTable<Destination> | undefined;
  // The entries of a table ask about the same path in turn.
  let last: { path: string; above?: object; found?: Destination } | undefined;

  return (path, above) => {
    if (last?.path !== path || last.above !== above) {
      table ??= rankDestinations(files, around);
      last = { path, above, found: matchEntry(table, path, above)?.value as Destination | undefined };
    }
    return last.found;
  };
}

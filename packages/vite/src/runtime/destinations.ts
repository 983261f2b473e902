import { type RouteTable, rankRoutes } from "@wayside/core";
import { matchEntry } from "@wayside/core/internal";
import { type Trail, TrailRoute } from "./trail-route.js";
import type { RouteFile } from "./types.js";

/** The page or fallback that a path ends at. */
export interface Destination {
  /** It, after the layouts that it is in. */
  readonly trail: Trail;
  /** The route for the whole trail. */
  readonly route: TrailRoute;
  readonly isFallback: boolean;
}

/** Gives the destination of a path, where `above` holds the parameters of the pages around the table. */
export type FindDestination = (path: string, above?: object) => Destination | undefined;

function trailsOf(files: readonly RouteFile[]): Trail[] {
  return files.flatMap((file) =>
    file.children ? trailsOf(file.children).map((trail) => [file, ...trail]) : [[file]],
  );
}

function rankDestinations(files: readonly RouteFile[], around: Trail): RouteTable<Destination> {
  const entries = trailsOf(files).map((trail) => {
    const route = new TrailRoute(trail, around);
    return [route, { trail, route, isFallback: route.children }] as const;
  });
  // Of two fallbacks for one path, the outer one is shown, and not that of some group inside it.
  const fallbacks = entries
    .filter(([, { isFallback }]) => isFallback)
    .sort(([, a], [, b]) => a.trail.length - b.trail.length);
  return [...rankRoutes(entries.filter(([, { isFallback }]) => !isFallback)), ...rankRoutes(fallbacks)];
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

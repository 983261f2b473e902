import type { RouteMatch, RouteTable } from "@wayside/core";
import { matchSegments } from "@wayside/core/internal";
import type { Destination, FindDestination } from "./destinations.js";
import { type Trail, TrailRoute } from "./trail-route.js";
import type { RouteFile } from "./types.js";
import { variantOf } from "./variants.js";

/**
 * The route of one entry. It matches only the paths whose destination is its file or is inside it, which
 * is why a layout hides nothing from the entries after it.
 */
export class FileRoute extends TrailRoute {
  readonly #file: RouteFile;
  readonly #find: FindDestination;

  constructor(file: RouteFile, around: Trail, find: FindDestination) {
    super([file], around);
    if (file.name) Object.assign(this, { source: file.name });
    this.#file = file;
    this.#find = find;
  }

  override matchDecoded(
    path: string,
    decoded: readonly string[],
    table: RouteTable = [],
    above?: object,
  ): RouteMatch<never> | null {
    const destination = this.#destinationOf(path, above);
    if (!destination || (destination.isFallback && this.#isTakenLater(path, table, above))) return null;
    const own = this.#file.children ? decoded.slice(0, this.#countTaken(destination, decoded)) : decoded;
    const absent = this.optionals.filter((name) => destination.absent.includes(name));
    const params = { ...above, ...Object.fromEntries(absent.map((name) => [name, undefined])) };
    return super.matchDecoded.call(variantOf(this, absent), path, own, table, params);
  }

  #destinationOf(path: string, above?: object): Destination | undefined {
    const destination = this.#find(path, above);
    return destination?.trail[0] === this.#file ? destination : undefined;
  }

  /** A fallback gives way to any page after it in the table: a hand-written one, or another folder's. */
  #isTakenLater(path: string, table: RouteTable, above?: object): boolean {
    return table
      .slice(table.findIndex(([route]) => route === this) + 1)
      .some(([route]) =>
        route instanceof FileRoute
          ? route.#destinationOf(path, above)?.isFallback === false
          : route.match(path),
      );
  }

  /** How many segments are a layout's. Alone, a rest parameter would take those that the page needs. */
  #countTaken({ route }: Destination, decoded: readonly string[]): number {
    const taken: Record<string, string | undefined> = {};
    // With no slash inside a segment, those in a parameter tell how many it took.
    matchSegments(
      route,
      decoded.map((text) => text.replaceAll("/", "\0")),
      taken,
    );
    return this.segments.reduce(
      (count, segment) =>
        count + (typeof segment === "string" ? 1 : (taken[segment.name]?.split("/").length ?? 0)),
      0,
    );
  }
}

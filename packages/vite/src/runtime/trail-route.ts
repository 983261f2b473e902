import { combinePath, type ParamParser, type PatternRoute } from "@wayside/core";
import { InheritingRoute } from "@wayside/core/internal";
import type { RouteFile } from "./types.js";

/** Files that are inside one another, outermost first. */
export type Trail = readonly RouteFile[];

/** The first file to have a parser for a parameter decides. */
function parsersOf(trail: Trail): Record<string, ParamParser> {
  return Object.assign({}, ...trail.map(({ data }) => data?.params).reverse());
}

/**
 * The route for a trail. Its `params` include those of the layouts around it, and it parses any that they
 * left as text, so that adding a layout changes nothing for the pages inside.
 */
export class TrailRoute extends InheritingRoute {
  /** Its optional parameters, up to any rest parameter here or around it, which leaves later ones nothing. */
  readonly optionals: string[] = [];

  constructor(trail: Trail, around: Trail) {
    const { code, children } = trail.at(-1) as RouteFile;
    super(combinePath(...trail.map(({ path }) => path)) || "/", !code || !!children);

    // In a pattern, a `*` that is text is encoded.
    for (const segment of around.some(({ path }) => path.includes("*")) ? [] : this.segments) {
      if (typeof segment === "string") continue;
      if (segment.max > 1) break;
      if (!segment.min) this.optionals.push(segment.name);
    }

    let parsers: PatternRoute["parsers"] | undefined;
    const isOwn = (name: string): boolean =>
      !Object.hasOwn(parsersOf(around), name) ||
      this.segments.some((segment) => typeof segment !== "string" && segment.name === name);
    // They are in `.data` modules, which may not have run yet.
    Object.defineProperty(this, "parsers", {
      get: () =>
        (parsers ??= Object.entries(parsersOf([...around, ...trail])).filter(([name]) => isOwn(name))),
    });
  }
}

import { decodePath, isDirectory, normalizePath } from "./paths.js";
import type { RouteMatch } from "./route.js";
import { cutPath, SegmentRoute } from "./segment-route.js";

/** Matches one exact path, trailing slash included. With `children`, also anything deeper. */
export class StaticRoute extends SegmentRoute<[]> {
  declare readonly source: string;
  declare readonly segments: readonly string[];
  declare readonly children: boolean;

  constructor(path: string, children = false) {
    super();
    this.source = normalizePath(path);
    this.segments = decodePath(path);
    this.children = children;
  }

  /** The normalised path. */
  format(): string {
    return this.source;
  }

  /** @internal */
  matchDecoded(path: string, decoded: readonly string[]): RouteMatch<[]> | null {
    if (this.segments.some((text, index) => text !== decoded[index])) return null;

    const match = cutPath<[]>(path, this.segments.length, []);
    const slash = isDirectory(this.source) ? "/" : "";
    match.matched += slash;
    return (this.children ? match.rest.startsWith(slash) : match.rest === slash) ? match : null;
  }
}

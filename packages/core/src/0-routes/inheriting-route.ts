import { matchSegments } from "./match-segments.js";
import { parseParams } from "./parse-params.js";
import { PatternRoute } from "./pattern-route.js";
import type { RouteMatch, RouteTable } from "./route.js";
import { searchIndex } from "./route-index.js";
import { cutPath } from "./segment-route.js";

/** A pattern whose `params` include those of the pages around it. Its parsers apply to those as well. */
export class InheritingRoute extends PatternRoute {
  override readonly inherits = true;
  /** Tables from files can be long. */
  override readonly searchTable = searchIndex;

  override matchDecoded(
    path: string,
    decoded: readonly string[],
    _table?: RouteTable,
    above?: object,
  ): RouteMatch<never> | null {
    const params = { ...above };
    const count = matchSegments(this, decoded, params);
    return count < 0 || parseParams(this.parsers, params) ? null : cutPath(path, count, params as never);
  }
}

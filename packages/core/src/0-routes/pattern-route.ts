import { fail } from "../diagnostics.js";
import { matchSegments } from "./match-segments.js";
import { parseParams } from "./parse-params.js";
import { parsePattern } from "./parse-pattern.js";
import { combinePath, decodePath } from "./paths.js";
import type { FormatArgs, ParamParser, PatternOptions, PatternParams } from "./pattern-types.js";
import type { RouteMatch } from "./route.js";
import { cutPath, type Segment, SegmentRoute } from "./segment-route.js";

const NO_PARSERS: [] = [];

function encodeSegment(text: string, name: string): string {
  // Browsers remove dot segments however they are encoded, and a lone surrogate has no encoding.
  return /^\.{0,2}$|\p{Cs}/u.test(text) ? fail("bad-param", name) : encodeURIComponent(text);
}

/** Text keeps the punctuation that a path allows, as in `/@me`. */
export function keepPunctuation(encoded: string): string {
  return encoded.replace(/%(24|26|2B|2C|3A|3B|3D|40)/g, decodeURIComponent);
}

/**
 * The everyday route: text, `:id`, `@:user`, `:id?`, `:rest*`, `:rest+` and a final `*`, with `params` typed
 * from the pattern. Pass `true` to match deeper paths too.
 */
export class PatternRoute<const Pattern extends string = string, Parsers = object> extends SegmentRoute<
  PatternParams<Pattern, Parsers>
> {
  declare readonly source: string;
  declare readonly segments: readonly Segment[];
  declare readonly children: boolean;
  /** Whether text matches in any letter case. */
  declare readonly ignoreCase: boolean;
  /** The parameters that have a parser, each with it. */
  declare readonly parsers: readonly (readonly [name: string, parser: ParamParser])[];

  constructor(pattern: Pattern, options: boolean | PatternOptions<Pattern, Parsers> = {}) {
    super();
    const { children, ignoreCase, params } = (
      typeof options === "boolean" ? { children: options } : options
    ) as { children?: boolean; ignoreCase?: boolean; params?: Record<string, ParamParser> };
    this.source = pattern;
    this.segments = parsePattern(pattern);
    this.children = !!children;
    this.ignoreCase = !!ignoreCase;
    this.parsers = params ? Object.entries(params) : NO_PARSERS;
  }

  /** Builds the encoded path. Throws, naming the parameter, if a value would not come back from it. */
  format(...args: FormatArgs<Pattern, Parsers>): string;
  format(params: Record<string, unknown> = {}): string {
    const written = new Map<string, string | undefined>();
    let path = "";

    for (const segment of this.segments) {
      if (typeof segment === "string") {
        path += `/${keepPunctuation(encodeSegment(segment, segment))}`;
        continue;
      }
      const text = Object.hasOwn(params, segment.name) ? params[segment.name]?.toString() : undefined;
      written.set(segment.name, text);
      if (text === undefined && !segment.min) continue;
      if (segment.around) {
        path += `/${keepPunctuation(encodeSegment(text ? segment.around[0] + text + segment.around[1] : "", segment.name))}`;
        continue;
      }
      for (const part of segment.max > 1 && text ? text.split("/") : [text ?? ""]) {
        path += `/${encodeSegment(part, segment.name)}`;
      }
    }

    const read: Record<string, unknown> = {};
    matchSegments(this, decodePath(path), read);
    for (const [name, text] of written) {
      if (text !== undefined && read[name] !== text) fail("bad-param", name);
    }
    const refused = parseParams(this.parsers, read);
    return refused ? fail("bad-param", refused) : path || "/";
  }

  /** A new route for `parent`'s pattern followed by this one: a nested page's full, typed link. */
  under<Parent extends string, ParentParsers>(
    parent: PatternRoute<Parent, ParentParsers>,
  ): PatternRoute<`${Parent}/${Pattern}`, ParentParsers & Parsers> {
    return new PatternRoute(combinePath(parent.source, this.source), {
      children: this.children,
      ignoreCase: this.ignoreCase || parent.ignoreCase,
      params: Object.fromEntries([...parent.parsers, ...this.parsers]),
    }) as never;
  }

  /** @internal */
  matchDecoded(path: string, decoded: readonly string[]): RouteMatch<PatternParams<Pattern, Parsers>> | null {
    const params = {};
    const count = matchSegments(this, decoded, params);
    if (count < 0 || parseParams(this.parsers, params)) return null;
    return cutPath(path, count, params as PatternParams<Pattern, Parsers>);
  }
}

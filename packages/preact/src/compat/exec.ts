import { decodeSegment, splitUrl } from "@wayside/core/internal";
import { matchPattern } from "./patterns.js";
import type { Matches } from "./types.js";

/** The query and then the parameters, with `""` for an absent one. A `+` is not a space here. */
export function toMatches(search: string, params: Matches = {}): Matches {
  const pairs = search.slice(1).split("&").filter(Boolean);
  return Object.fromEntries([
    ...pairs.map((pair) => {
      const [name = "", ...value] = pair.split("=");
      return [decodeSegment(name), decodeSegment(value.join("="))];
    }),
    ...Object.entries(params).map(([name, value]) => [name, value ?? ""]),
  ]);
}

/** The parameters and query of `url` if it matches `pattern` or `default` is set, else `false`. */
export function exec(url: string, pattern = "", options: { default?: boolean } = {}): Matches | false {
  const { path, search } = splitUrl(url);
  const match = matchPattern(pattern, path);
  return match || options.default ? toMatches(search, match?.params) : false;
}

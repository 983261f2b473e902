import { matchSegments } from "../../0-routes/match-segments.js";
import { parsePattern } from "../../0-routes/parse-pattern.js";
import { comparablePath, decodePath, isDirectory, splitPath, splitUrl } from "../../0-routes/paths.js";
import { keepPunctuation } from "../../0-routes/pattern-route.js";
import type { Segment } from "../../0-routes/segment-route.js";
import { fail } from "../../diagnostics.js";
import type { Rewrite } from "./types.js";
import { normalizeUrl } from "./urls.js";

type Pattern = readonly Segment[];
type Pair = readonly [from: Pattern, to: Pattern];

/** The same for patterns that can carry the same values. */
function shapeOf(pattern: Pattern): string {
  const params = pattern.filter((segment) => typeof segment !== "string");
  return `${params.map(({ name, min, max }) => `${name} ${min} ${max}`).sort()}`;
}

const encode = (text: string): string => keepPunctuation(encodeURIComponent(text));

/**
 * The segments that each parameter takes from a path, or nothing if the pattern does not match. They are left
 * as they were spelled, since decoded text no longer tells a slash from a `%2F`.
 */
function take(pattern: Pattern, path: string, decoded: readonly string[]): Map<string, string[]> | undefined {
  const params: Record<string, string | undefined> = {};
  if (matchSegments({ segments: pattern, children: false, ignoreCase: false }, decoded, params) < 0) return;

  const spelled = splitPath(path);
  const taken = new Map<string, string[]>();
  let position = 0;
  for (const segment of pattern) {
    if (typeof segment === "string") {
      position++;
      continue;
    }
    const text = params[segment.name] ?? "";
    const start = position;
    for (let left = text.length; left > 0; position++) left -= (decoded[position] as string).length + 1;
    taken.set(segment.name, segment.around ? [encode(text)] : spelled.slice(start, position));
  }
  return taken;
}

function fill(pattern: Pattern, taken: Map<string, string[]>): string[] {
  return pattern.flatMap((segment) => {
    if (typeof segment === "string") return encode(segment);
    const [before, after] = segment.around ?? ["", ""];
    return (taken.get(segment.name) as string[]).map((text) => encode(before) + text + encode(after));
  });
}

/** What the first pair that matches makes of `url`, of those whose result is accepted. Without one, `url`. */
function translate(url: string, pairs: readonly Pair[], accept?: (result: string) => boolean): string {
  const { path, search, hash } = splitUrl(url);
  const decoded = decodePath(path);
  for (const [from, to] of pairs) {
    const taken = take(from, path, decoded);
    if (!taken) continue;
    const slash = decoded.length && isDirectory(path) ? "/" : "";
    const result = normalizeUrl(`./${fill(to, taken).join("/")}${slash}`) + search + hash;
    if (!accept || accept(result)) return result;
  }
  return url;
}

/**
 * Makes a `rewrite` from pairs of patterns: the app's, then the address's. The first pair that matches the
 * whole path is used, and any other URL stays as it is.
 */
export function rewritePaths(pairs: readonly (readonly [app: string, address: string])[]): Rewrite {
  const outward = pairs.map(([app, address]): Pair => {
    const pair = [parsePattern(app), parsePattern(address)] as const;
    return shapeOf(pair[0]) === shapeOf(pair[1]) ? pair : fail("bad-rewrite", `${app} and ${address}`);
  });
  const inward = outward.map(([app, address]): Pair => [address, app]);

  const read = (url: string): string => translate(url, inward);
  return {
    // By these a provider can tell that it has been given other pairs.
    ...(process.env.NODE_ENV !== "production" && { pairs }),
    read,
    // With `/new` as `/neu`, an item whose id is "neu" must not be given that page's address.
    write: (url) => translate(url, outward, (result) => comparablePath(read(result)) === comparablePath(url)),
  };
}

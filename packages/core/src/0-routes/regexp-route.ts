import { fail } from "../diagnostics.js";
import { isDirectory, normalizePath } from "./paths.js";
import type { Route, RouteMatch } from "./route.js";

/** Matches the encoded path against a regular expression. `params` are its captures, not decoded. */
export class RegExpRoute<Args extends unknown[] = string[]> implements Route<string[]> {
  readonly source: string;
  readonly #regexp: RegExp;
  readonly #format?: (...args: Args) => string;

  constructor(regexp: RegExp, format?: (...args: Args) => string) {
    this.source = `${regexp}`;
    this.#regexp = regexp;
    this.#format = format;
  }

  /** Divides `path` into the matched text and what follows it, or gives `null`. */
  match(path: string): RouteMatch<string[]> | null {
    // A global or sticky expression would carry on from its last match.
    this.#regexp.lastIndex = 0;
    const found = this.#regexp.exec(path);
    if (!found) return null;

    const [matched, ...params] = found;
    const rest = normalizePath(path.slice(found.index + matched.length));
    return { matched, rest: rest || (isDirectory(path) ? "/" : ""), params };
  }

  /** Builds a path with the function given to the constructor. */
  format(...args: Args): string {
    return this.#format ? this.#format(...args) : fail("no-format", this.source);
  }
}

import { normalizePath } from "../../0-routes/paths.js";

/** Any origin will do for parsing a URL that has none. */
export const NO_ORIGIN = "http://app.invalid";

/** A path that the URL parser would leave as it is. Most targets are, and parsing is slow. */
const PLAIN_PATH = /^(?:\/[\w-]+)+$/;

/** What the URL parser skips before it looks for a scheme or a host. */
const IGNORED = /^[\0- ]+|[\t\n\r]/g;

const NAMES_AN_ORIGIN = /^([a-z][a-z\d+.-]*:|[/\\]{2})/i;

export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** The encoded, normalised form of a URL with no origin. A bare query or fragment continues `from`. */
export function normalizeUrl(text: string, from = ""): string {
  const { pathname, search, hash } = new URL(text, NO_ORIGIN + (/^[?#]/.test(text) ? from : ""));
  return normalizePath(pathname) + search + hash;
}

/** `url` without a fragment directive, such as `:~:text=…`, which a browser takes out of its address. */
export function withoutDirective(url: string): string {
  return url.replace(/(?:#|(#.*?)):~:.*/, "$1");
}

/**
 * Reads a target as one of the app's URLs, or as an absolute URL. Gives `undefined` if it is neither,
 * as with `//host`, whose meaning depends on who reads it.
 */
export function readTarget(text: string, from: string): string | URL | undefined {
  if (PLAIN_PATH.test(text)) return text;
  return NAMES_AN_ORIGIN.test(text.replace(IGNORED, "")) ? parseUrl(text) : normalizeUrl(text, from);
}

/** Whether `to` is a fragment of the document at `from`, so that going there is only a jump. */
export function isJump(to: string, from = ""): boolean {
  return to.startsWith(`${from.split("#")[0]}#`);
}

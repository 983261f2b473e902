/**
 * The path of an address that lies outside the router's base: the base's parent, which no route
 * matches.
 */
export const OUTSIDE_BASE = "..";

/** Gives a path its leading slash and collapses empty segments. `""` stays as it is. */
export function normalizePath(path: string): string {
  if (!path || (path[0] === "/" && !path.includes("//"))) return path;
  // Slashes in a query or fragment are data.
  return `/${path}`.replace(/\/(?=\/)|([?#].*)/gs, "$1");
}

/** Joins paths with one slash between them, keeping the trailing slash of the last. */
export function combinePath(...paths: readonly string[]): string {
  return paths.reduce((joined, path) => normalizePath(joined + normalizePath(path)), "");
}

/** The segments of a path, still percent-encoded and without the empty ones. */
export function splitPath(path: string): string[] {
  const segments: string[] = [];
  // Every match starts here, so this makes one array where `split` and `filter` would make two.
  for (let start = 0, end: number; start < path.length; start = end + 1) {
    end = path.indexOf("/", start);
    if (end < 0) end = path.length;
    if (end > start) segments.push(path.slice(start, end));
  }
  return segments;
}

/** The parts of a URL. `search` and `hash` keep their `?` and `#`, and `path` is all that comes before. */
export function splitUrl(url: string): { path: string; search: string; hash: string } {
  const [, path, search, hash] = /([^?#]*)([^#]*)(.*)/s.exec(url) as unknown as [
    string,
    string,
    string,
    string,
  ];
  return { path, search, hash };
}

/** Whether a path ends in a slash. */
export function isDirectory(path: string): boolean {
  return path.at(-1) === "/";
}

/** Decodes one segment. Text that cannot be decoded stays as it is. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The segments of a path as text. It splits first, so an encoded slash stays inside its segment. */
export function decodePath(path: string): string[] {
  const segments = splitPath(path);
  return path.includes("%") ? segments.map(decodeSegment) : segments;
}

/** The path of a normalised URL, in a form that is the same for all its spellings. */
export function comparablePath(url: string): string {
  const whole = splitUrl(url).path;
  const path = isDirectory(whole) ? whole.slice(0, -1) : whole;
  return path.includes("%")
    ? decodePath(path)
        .map((text) => `/${text.replace(/[%/]/g, encodeURIComponent)}`)
        .join("")
    : path;
}

/** What a file in a routes folder is. `name` is what stands before its extensions. */
export type Role = { kind: "page" | "data" | "server"; name: string } | { kind: "view"; name: ViewName };

export const VIEW_NAMES = ["fallback", "error", "pending", "denied"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

export const LAYOUT = "_layout";

/** The path of a file that no browser may be given. */
export const SERVER_ONLY = /\.server\.[^/]+$/;

const SCRIPT = /^(.+?)(\.data)?\.(?:[jt]sx|m?[jt]s)$/s;

/** Hidden files, tests, declarations, and the copies that editors and merge tools leave. */
const NOT_A_ROUTE = /^\.|\.test(-d)?\.|(\.d|\.bak|\.orig|~|_(BACKUP|BASE|LOCAL|REMOTE)_\d+)\.\w+$/;

const GROUP = /^\([^()[\]]+\)$/;
/** A group's name on a file, or one that lacks a parenthesis or is empty. */
const STRAY_GROUP = /^\((?!.*\).)|^[^(]*\)$/;
const WHOLE_PARAM = /^\[(?:\[([^[\]]*)\]|\.{3}([^[\]]*))\]$/;
const PARAM_AMONG_TEXT = /^([^[\]]*)\[([^[\]]*)\]([^[\]]*)$/;
const PARAM_NAME = /^(?!__proto__$)[\p{L}\p{N}_$-]+$/u;

/** Text before and after which a parameter needs no braces. */
const ENDS_IN_PUNCTUATION = /(^|[ !"$&'(),.;<=>@^_`|~-])$/;
const STARTS_WITH_PUNCTUATION = /^([ !"%&'(),.;<=>@^`|~]|$)/;

/** What the file at `path` is, from the routes folder and with forward slashes, unless it is to be ignored. */
export function roleOf(path: string): Role | undefined {
  const folders = path.split("/");
  const file = folders.pop() as string;
  const [, name, data] = SCRIPT.exec(file) ?? [];
  if (!name || NOT_A_ROUTE.test(file) || folders.some((folder) => /^[._]/.test(folder))) return;
  if (name[0] !== "_" && !data && SERVER_ONLY.test(file)) return { kind: "server", name };
  if (name === LAYOUT || name[0] !== "_") return { kind: data ? "data" : "page", name };
  const view = VIEW_NAMES.find((each) => name === `_${each}`);
  return view && !data ? { kind: "view", name: view } : undefined;
}

export function isGroup(name: string): boolean {
  return GROUP.test(name);
}

/** Encodes whatever would mean something in a pattern. */
function toText(text: string): string {
  return text.replace(/[%*:{}]|^\+$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** The segment of a pattern that a file or folder's name stands for, unless the name is malformed. */
export function toSegment(given: string): string | undefined {
  // macOS may spell "é" as two characters, which no link would.
  const name = given.normalize();
  if (!/[[\]]/.test(name)) return STRAY_GROUP.test(name) ? undefined : toText(name);

  const [, optional, rest] = WHOLE_PARAM.exec(name) ?? [];
  const [, start = "", plain, end = ""] = PARAM_AMONG_TEXT.exec(name) ?? [];
  const param = optional ?? rest ?? plain ?? "";
  if (!PARAM_NAME.test(param)) return;
  if (param !== plain) return `:${param}${optional ? "?" : "*"}`;

  const [before, after] = [toText(start), toText(end)];
  const isClear = ENDS_IN_PUNCTUATION.test(before) && STARTS_WITH_PUNCTUATION.test(after);
  return `${before}${isClear ? `:${param}` : `{:${param}}`}${after}`;
}

/** A parameter in a pattern that `toSegment` made, where text has no colon or brace of its own. */
const PARAM_IN_PATTERN = /\{?:([\p{L}\p{N}_$-]+)\}?/gu;

/** `pattern` followed by the segment for `name`, unless that is malformed or repeats a parameter. */
export function extend(pattern: string, name: string): string | undefined {
  const segment = toSegment(name);
  const longer = `${pattern}/${segment}`;
  const params = [...longer.matchAll(PARAM_IN_PATTERN)].map(([, param]) => param);
  return segment && new Set(params).size === params.length ? longer : undefined;
}

/** A pattern without the names of its parameters. Two with one shape match the same paths. */
export function shapeOf(pattern: string): string {
  return pattern.replace(PARAM_IN_PATTERN, ":");
}

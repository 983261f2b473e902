import { extend, isGroup, LAYOUT, roleOf, shapeOf, toSegment, type ViewName } from "./names.js";

/** A page or a layout. Its paths are from the routes folder. */
export interface PageFile {
  readonly file: string;
  data?: string;
  /** Its pattern, from the routes folder. */
  readonly pattern: string;
}

/** A folder that has route files, in itself or below. */
export interface Folder {
  /** Its pattern from the routes folder, which is `""` for that one. */
  readonly pattern: string;
  /** The same with its groups, which tells it from every other folder. */
  readonly id: string;
  layout?: PageFile;
  readonly views: Partial<Record<ViewName, string>>;
  readonly pages: PageFile[];
  readonly folders: Folder[];
}

/** Something wrong with `files`. Its code is in the table of advice. */
export interface Mistake {
  readonly code:
    | "duplicate-route"
    | "bad-file-name"
    | "no-default-export"
    | "no-page-for-data"
    | "bad-data-export"
    | "server-guard";
  readonly files: readonly string[];
}

/** A module cannot be imported by a path with one of these in it. */
const NOT_IMPORTABLE = /[#?%\\\p{Cc}]/u;

function createFolder(pattern: string, id: string): Folder {
  return { pattern, id, views: {}, pages: [], folders: [] };
}

/** Makes a tree of a routes folder's files, in their order, which is of use only if there is no mistake. */
export function buildTree(paths: readonly string[]): { root: Folder; mistakes: Mistake[] } {
  const root = createFolder("", "");
  const folders = new Map<string, Folder | undefined>([["", root]]);
  const mistakes: Mistake[] = [];
  /** The files that want each place. */
  const claims = new Map<string, string[]>();
  /** Pages, layouts and `.data` files by their folder and name. A malformed page is there too. */
  const pages = new Map<string, PageFile | undefined>();
  const data: [stem: string, file: string][] = [];

  function claim(place: string, file: string): void {
    claims.set(place, [...(claims.get(place) ?? []), file]);
  }

  function folderAt(names: readonly string[]): Folder | undefined {
    const key = names.join("/");
    if (folders.has(key)) return folders.get(key);
    const [parent, name] = [folderAt(names.slice(0, -1)), names.at(-1) as string];
    const pattern = parent && (isGroup(name) ? parent.pattern : extend(parent.pattern, name));
    const folder =
      parent && pattern !== undefined
        ? createFolder(pattern, `${parent.id}/${isGroup(name) ? name.normalize() : toSegment(name)}`)
        : undefined;
    if (folder) parent?.folders.push(folder);
    folders.set(key, folder);
    return folder;
  }

  for (const file of paths) {
    const role = roleOf(file);
    if (!role || role.kind === "server") continue;
    const names = file.split("/").slice(0, -1);
    const stem = [...names, role.name].join("/");
    if (role.kind === "data") {
      claim(`data ${stem}`, file);
      data.push([stem, file]);
      continue;
    }

    const folder = NOT_IMPORTABLE.test(file) ? undefined : folderAt(names);
    const addsNothing = role.kind === "view" || role.name === LAYOUT || role.name === "index";
    const pattern = folder && (addsNothing ? folder.pattern : extend(folder.pattern, role.name));
    const page = pattern === undefined ? undefined : { file, pattern };
    if (role.kind === "page") pages.set(stem, page);

    if (!folder || !page) {
      mistakes.push({ code: "bad-file-name", files: [file] });
    } else if (role.kind === "view") {
      claim(`view ${stem}`, file);
      folder.views[role.name] = file;
    } else if (role.name === LAYOUT) {
      claim(`layout ${folder.id}`, file);
      folder.layout = page;
    } else {
      claim(`page ${shapeOf(page.pattern)}`, file);
      folder.pages.push(page);
    }
  }

  for (const [stem, file] of data) {
    const page = pages.get(stem);
    if (page) page.data = file;
    else if (!pages.has(stem)) mistakes.push({ code: "no-page-for-data", files: [file] });
  }
  for (const files of claims.values())
    if (files.length > 1) mistakes.push({ code: "duplicate-route", files });
  return { root, mistakes };
}

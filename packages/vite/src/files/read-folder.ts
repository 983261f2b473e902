import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { normalizePath } from "vite";
import { fail, failWithAll } from "../diagnostics.js";
import { checkExports } from "./exports.js";
import { roleOf } from "./names.js";
import { buildTree, type Folder, type Mistake } from "./tree.js";

/** One of the app's folders of routes. */
export interface RoutesFolder {
  /** What follows `virtual:wayside/`. */
  readonly name: string;
  /** Absolute, with forward slashes. */
  readonly path: string;
  /** Gives what is on the disk now, or throws an error that names every mistake. */
  read(): Folder;
}

/** `root` is Vite's, from which files are named in errors. */
export function createRoutesFolder(name: string, path: string, root: string): RoutesFolder {
  /** The version of each file that was last seen to have the right exports. */
  const checked = new Map<string, string>();
  const shown = (file: string): string => posix.relative(root, posix.join(path, file));

  function read(): Folder {
    if (!existsSync(path)) fail("no-routes-folder", shown(""));
    const files: string[] = [];
    const found: Mistake[] = [];

    for (const file of readdirSync(path, { recursive: true, encoding: "utf8" }).map(normalizePath).sort()) {
      const role = roleOf(file);
      const stats = role && statSync(`${path}/${file}`, { throwIfNoEntry: false });
      if (!role || !stats?.isFile()) continue;
      files.push(file);
      const version = `${stats.mtimeMs} ${stats.size}`;
      if (checked.get(file) === version) continue;
      const code = checkExports(file, readFileSync(`${path}/${file}`, "utf8"), role);
      if (code) found.push({ code, files: [file] });
      else checked.set(file, version);
    }

    const { root: tree, mistakes } = buildTree(files);
    mistakes.push(...found);
    failWithAll(mistakes.map(({ code, files }) => [code, files.map(shown).join(" and ")]));
    return tree;
  }

  return { name, path, read };
}

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { normalizePath } from "vite";
import { fail, failWithAll, warn } from "../diagnostics.js";
import { checkExports } from "./exports.js";
import { type Role, roleOf } from "./names.js";
import { buildTree, type Folder, type Mistake } from "./tree.js";

/** One of the app's folders of routes. Paths here are absolute, with forward slashes. */
export interface RoutesFolder {
  /** What follows `virtual:wayside/`. */
  readonly name: string;
  readonly path: string;
  /** What generated code imports it by: from the root if it is inside that, and so the same on every machine. */
  readonly url: string;
  /** Gives what is on the disk now, or throws an error that names every mistake. */
  read(): Folder;
  /** What a file is to this folder, if anything. */
  roleOf(file: string): Role | undefined;
  /** Whether `file` is a route file that has come, gone or changed since the folder was read. */
  hasChanged(file: string): boolean;
}

/** Something that differs once a file has been written, unless there is no such file. */
function versionOf(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.mtimeMs} ${stats.size}` : undefined;
}

type Verdict = { code?: Mistake["code"]; isTest?: true };

/** `root` is Vite's, from which files are named in errors. */
export function createRoutesFolder(name: string, path: string, root: string): RoutesFolder {
  /** The files that were last read, each with what was wrong with its exports. */
  let known = new Map<string, Verdict & { version: string }>();
  const shown = (file: string): string => posix.relative(root, posix.join(path, file));
  const inside = (file: string): string => (file.startsWith(`${path}/`) ? file.slice(path.length + 1) : "");

  function check(file: string, role: Role): Verdict {
    const { mistake, unknown, isTest } = checkExports(file, readFileSync(`${path}/${file}`, "utf8"), role);
    if (unknown.length) warn("unknown-data-export", `${unknown.join(", ")} in ${shown(file)}`);
    return { code: mistake, isTest };
  }

  function read(): Folder {
    if (!existsSync(path)) fail("no-routes-folder", shown(""));
    const last = known;
    known = new Map();
    // Sorted by code unit, which is the same on every machine.
    for (const file of readdirSync(path, { recursive: true, encoding: "utf8" }).map(normalizePath).sort()) {
      const role = roleOf(file);
      const version = role && versionOf(`${path}/${file}`);
      if (!role || !version) continue;
      const seen = last.get(file);
      known.set(file, seen?.version === version ? seen : { version, ...check(file, role) });
    }

    const { root: tree, mistakes } = buildTree(
      [...known].flatMap(([file, { isTest }]) => (isTest ? [] : file)),
    );
    for (const [file, { code }] of known) if (code) mistakes.push({ code, files: [file] });
    failWithAll(mistakes.map(({ code, files }) => [code, files.map(shown).join(" and ")]));
    return tree;
  }

  return {
    name,
    path,
    url: path.startsWith(`${root}/`) ? path.slice(root.length) : path,
    read,
    roleOf: (file) => roleOf(inside(file)),
    hasChanged: (file) => !!roleOf(inside(file)) && known.get(inside(file))?.version !== versionOf(file),
  };
}

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { normalizePath, parseSync } from "vite";
import { fail, failWithAll } from "../diagnostics.js";
import { roleOf } from "./names.js";
import { buildTree, type Folder } from "./tree.js";

/** One of the app's folders of routes. */
export interface RoutesFolder {
  /** What follows `virtual:wayside/`. */
  readonly name: string;
  /** Absolute, with forward slashes. */
  readonly path: string;
  /** Gives what is on the disk now, or throws an error that names every mistake. */
  read(): Folder;
}

function hasDefaultExport(file: string): boolean {
  const lang = /\.m?ts$/.test(file) ? "ts" : "tsx";
  const { module, errors } = parseSync(file, readFileSync(file, "utf8"), { lang });
  const exported = module.staticExports.flatMap(({ entries }) => entries).filter(({ isType }) => !isType);
  // Vite reports a syntax error better, when it comes to the file.
  return (
    errors.length > 0 ||
    exported.some(({ exportName }) => exportName.kind === "Default" || exportName.name === "default")
  );
}

/** `root` is Vite's, from which files are named in errors. */
export function createRoutesFolder(name: string, path: string, root: string): RoutesFolder {
  /** The version of each file that was last seen to have a default export. */
  const checked = new Map<string, string>();
  const shown = (file: string): string => posix.relative(root, posix.join(path, file));

  function read(): Folder {
    if (!existsSync(path)) fail("no-routes-folder", shown(""));
    const files: string[] = [];
    const empty: string[] = [];

    for (const file of readdirSync(path, { recursive: true, encoding: "utf8" }).map(normalizePath).sort()) {
      const role = roleOf(file);
      const stats = role && statSync(join(path, file), { throwIfNoEntry: false });
      if (!stats?.isFile()) continue;
      files.push(file);
      const version = `${stats.mtimeMs} ${stats.size}`;
      if (role?.kind === "data" || checked.get(file) === version) continue;
      if (hasDefaultExport(join(path, file))) checked.set(file, version);
      else empty.push(file);
    }

    const { root: tree, mistakes } = buildTree(files);
    for (const file of empty) mistakes.push({ code: "no-default-export", files: [file] });
    failWithAll(mistakes.map(({ code, files }) => [code, files.map(shown).join(" and ")]));
    return tree;
  }

  return { name, path, read };
}

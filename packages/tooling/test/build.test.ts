import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packages } from "./entries.ts";

const names = ["core", "preact", "elements", "vite"];

/** A checkout with the real build script, whose packages take no time to build. */
function createCheckout() {
  const root = mkdtempSync(join(tmpdir(), "wayside-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const writeManifest = (folder: string, fields: object) =>
    writeFileSync(join(root, folder, "package.json"), JSON.stringify(fields));
  for (const name of names) {
    mkdirSync(join(root, "packages", name, "dist"), { recursive: true });
    writeManifest(`packages/${name}`, { scripts: { build: `echo compiling ${name} 1>&2` } });
  }
  for (const file of ["tooling/build.js", "vite/bin.js"])
    cpSync(join(packages, file), join(root, "packages", file));
  const scripts = { prepare: "node packages/tooling/build.js" };
  writeManifest(".", { name: "wayside", version: "0.1.0", type: "module", scripts });
  return root;
}

test("the build names each package before it starts on it, and leaves `npm pack --json` readable", () => {
  const { stdout, stderr } = spawnSync("npm pack --json --dry-run --foreground-scripts", {
    cwd: createCheckout(),
    shell: true,
    encoding: "utf8",
  });
  expect(stderr.match(/(?<=Building @wayside\/)\w+|compiling \w+|^Built/gm)).toEqual([
    ...names.flatMap((name) => [name, `compiling ${name}`]),
    "Built",
  ]);
  expect(JSON.parse(stdout)).toMatchObject([{ name: "wayside" }]);
});

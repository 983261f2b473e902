import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { readManifest, root, run } from "../checkout.ts";

/** An empty folder outside the checkout, removed after the file's tests. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "wayside-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs a package as it was last built, and gives the tarball's path. */
export async function pack(packageFolder: string, destination: string): Promise<string> {
  const tarball = join(destination, `${packageFolder.replace(/\W/g, "-")}.tgz`);
  await run(join(root, packageFolder), "pnpm", "pack", "--config.ignore-scripts=true", "--out", tarball);
  return tarball;
}

/** Copies one of `install/apps` to `folder`, depending on `names` at the versions that we test with. */
export function createApp(app: string, folder: string, names: string[]): void {
  const versions = { ...readManifest(".").devDependencies, ...readManifest("packages/demo").devDependencies };
  const dependencies = Object.fromEntries(names.map((name) => [name, versions[name]]));
  cpSync(join(root, "packages/e2e/install/apps", app), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: app, type: "module", dependencies }));
}

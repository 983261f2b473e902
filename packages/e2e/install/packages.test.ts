import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, test } from "vitest";
import { root, run } from "../src/checkout.ts";
import { pack, temporaryFolder } from "../src/install/project.ts";

const packed = temporaryFolder();

describe.for(["packages/core", "packages/preact", "packages/elements", "packages/vite", "."])(
  "the tarball of %s",
  (folder) => {
    let tarball: string;

    beforeAll(async () => {
      tarball = await pack(folder, packed);
    });

    test("passes publint", async () => {
      const { buffer } = new Uint8Array(readFileSync(tarball));
      const { messages, pkg } = await publint({ pack: { tarball: buffer }, level: "warning" });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    });

    test("has types that resolve for every importer of ES modules", async () => {
      const attw = run(join(root, "packages/e2e"), "pnpm", "exec", "attw", tarball, "--profile", "esm-only");
      // It also exits with 0 for a package that has no types at all.
      await expect(attw).resolves.toContain("node16 (from ESM)");
    });

    test('has types for every entry under moduleResolution "node"', async () => {
      const flags = ["--format", "json", "--ignore-rules", "cjs-resolves-to-esm"];
      const report = await run(join(root, "packages/e2e"), "pnpm", "exec", "attw", tarball, ...flags);
      const entries: { resolutions }[] = Object.values(JSON.parse(report).analysis.entrypoints);
      const files = entries.map(({ resolutions }) => resolutions.node10.resolution?.fileName);
      expect(files.filter((file) => !/\.d\.ts$|package\.json$/.test(file))).toEqual([]);
    });
  },
);

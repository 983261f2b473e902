import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../src/checkout.ts";
import { createApp, pack, temporaryFolder } from "../src/install/project.ts";

const folder = temporaryFolder();

test("a server's build of file routes runs without the development dependencies", async () => {
  createApp("served", folder, ["preact", "@preact/signals", "preact-render-to-string"]);
  await run(
    folder,
    "npm",
    "install",
    await pack("packages/core", folder),
    await pack("packages/preact", folder),
  );
  await run(folder, "npm", "install", "--save-dev", "vite@8", await pack("packages/vite", folder));
  await run(folder, "npx", "--no", "vite", "build", "--ssr", "src/server.js");
  await run(folder, "npm", "prune", "--omit=dev");

  expect(existsSync(join(folder, "node_modules/@wayside/vite"))).toBe(false);
  expect(await run(folder, "node", "dist/server.js", "/notes/1", "/notes/2")).toBe("200 <p>Note 1</p>\n404 ");
});

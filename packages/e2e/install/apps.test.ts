import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { readManifest, root, run } from "../src/checkout.ts";
import { inEachBrowser, serveSite } from "../src/index.ts";
import { createApp, pack, temporaryFolder } from "../src/install/project.ts";

const packed = temporaryFolder();
let tarballs: string[];

beforeAll(async () => {
  tarballs = [await pack("packages/core", packed), await pack("packages/preact", packed)];
});

// Each must compile, and load where there are no browser globals.
const everyEntry = ["core", "preact"].flatMap((name) =>
  Object.keys(readManifest(`packages/${name}`).exports)
    .filter((entry) => entry !== "./package.json")
    .map((entry) => `import {} from "@wayside/${name}${entry.slice(1)}";`),
);

// The internal entry is for Wayside's own packages, which the one from git has joined.
const publicEntries = everyEntry.filter((line) => !line.includes("/internal"));

const ways: Record<string, (folder: string) => Promise<unknown>> = {
  "npm, from tarballs": (folder) => run(folder, "npm", "install", ...tarballs),
  "pnpm, from tarballs": (folder) => run(folder, "pnpm", "add", ...tarballs),
  // This installs the last commit, not the working tree.
  "npm, from git": (folder) => {
    for (const file of ["app.tsx", "server.tsx", "entries.ts"].map((name) => join(folder, name))) {
      writeFileSync(file, readFileSync(file, "utf8").replaceAll("@wayside/", "wayside/"));
    }
    return run(folder, "npm", "install", `git+${pathToFileURL(root)}`);
  },
};

const apps = Object.entries(ways).map(([way, install]) => {
  const folder = temporaryFolder();
  const site = serveSite(async () => {
    createApp("basic", folder, ["preact", "@preact/signals", "preact-render-to-string", "typescript"]);
    writeFileSync(join(folder, "entries.ts"), publicEntries.join("\n"));
    await install(folder);
    const { outputFiles } = await build({
      entryPoints: [join(folder, "client.tsx")],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    const html = '<!doctype html><head><script type="module" src="/app.js"></script></head>';
    return ({ url }) =>
      url.endsWith(".js")
        ? new Response(outputFiles[0].text, { headers: { "content-type": "text/javascript" } })
        : new Response(html, { headers: { "content-type": "text/html" } });
  });
  return { way, folder, site };
});

describe("in Node", () => {
  test.for(apps)("an app installed by $way compiles and renders, unbundled", async ({ folder }) => {
    await run(folder, "npx", "--no", "tsc");
    expect(JSON.parse(await run(folder, "node", "out/server.js"))).toEqual({
      html: expect.stringContaining("<h1>Answer 42</h1>"),
      status: 200,
      oneCore: true,
    });
    await run(folder, "node", "out/entries.js");
  });
});

inEachBrowser((page) => {
  test.for(apps)("an app installed by $way routes", async ({ site }) => {
    await page.goto(site.url());
    await page.click("a");
    await expect.poll(() => page.text("h1")).toBe("Answer 42");
    expect(await page.address()).toBe("/users/7");
    await page.back();
    await expect.poll(() => page.text("a")).toBe("Open");
  });
});

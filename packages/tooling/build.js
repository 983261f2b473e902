// Builds each package, then gathers them in the root's `dist` as the single `wayside` package that
// npm installs from git. It must run under npm alone, where no workspace links exist.
import { execSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const dist = join(root, "dist");

// Without pnpm's links, the other packages could not find core's declarations.
const links = ["packages/preact/node_modules/@wayside/core", "node_modules/@wayside/core"];
if (!links.some((link) => existsSync(join(root, link)))) {
  mkdirSync(join(root, "node_modules/@wayside"), { recursive: true });
  symlinkSync(join(root, "packages/core"), join(root, "node_modules/@wayside/core"), "junction");
}

/** Standard output is left alone, since `npm pack --json` runs this too and its reader expects only JSON. */
const say = (text) => console.error(text);

const names = ["core", "preact", "elements", "vite"];
const started = Date.now();

say("Building Wayside's packages and their types. This can take a few minutes.");
rmSync(dist, { recursive: true, force: true });
for (const [index, name] of names.entries()) {
  say(`[${index + 1}/${names.length}] Building @wayside/${name}`);
  const cwd = join(root, "packages", name);
  execSync("npm run --silent build", { cwd, stdio: "inherit" });
  cpSync(join(cwd, "dist"), join(dist, name), { recursive: true });
}

say("Gathering them in dist, as the package wayside");
// Every entry shares the one copy of core beside it.
for (const name of readdirSync(dist, { recursive: true })) {
  if (!/\.(js|ts)$/.test(name)) continue;
  const file = join(dist, name);
  const toPath = (_import, _quote, entry = "") =>
    `from "${relative(dirname(file), join(dist, `core${entry}/index.js`)).replaceAll(sep, "/")}"`;
  writeFileSync(
    file,
    readFileSync(file, "utf8")
      .replace(/from (["'])@wayside\/core(\/internal(?:\/small)?)?\1/g, toPath)
      .replace('"@wayside/vite/runtime"', '"wayside/vite/runtime"'),
  );
}

const command = readFileSync(join(root, "packages/vite/bin.js"), "utf8");
writeFileSync(join(dist, "vite/bin.js"), command.replace("./dist/", "./"), { mode: 0o755 });
say(`Built in ${Math.round((Date.now() - started) / 1000)} s.`);

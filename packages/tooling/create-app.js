// npm run create -- <folder> [--server] [--git <url>]
// Copies a starter to a new folder, as an app that depends on tarballs of this checkout or on a git URL.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const packages = fileURLToPath(new URL("..", import.meta.url));
const { values, positionals } = parseArgs({
  options: { git: { type: "string" }, server: { type: "boolean" } },
  allowPositionals: true,
});

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (positionals.length !== 1) stop("Usage: npm run create -- <folder> [--server] [--git <url>]");
// npm runs a script in the package's folder, wherever the user is.
const app = resolve(process.env.INIT_CWD ?? "", positionals[0]);
if (existsSync(app) && readdirSync(app).some((name) => name !== ".git")) stop(`${app} is not empty.`);
if (!values.git && !existsSync(join(packages, "vite/dist"))) stop("Run `npm run setup` first.");

cpSync(join(packages, values.server ? "starter-server" : "starter"), app, {
  recursive: true,
  filter: (path) => !["node_modules", "dist"].includes(basename(path)),
});

const manifest = JSON.parse(readFileSync(join(app, "package.json"), "utf8"));
manifest.name = basename(app)
  .toLowerCase()
  .replace(/[^a-z\d-]+/g, "-");

/** Packs one of Wayside's packages into the app, and gives what to depend on. */
function pack(name) {
  const cwd = join(app, "vendor");
  mkdirSync(cwd, { recursive: true });
  const folder = join(packages, name.replace("@wayside/", ""));
  const output = execSync(`npm pack --json --ignore-scripts "${folder}"`, { cwd, encoding: "utf8" });
  return `file:vendor/${JSON.parse(output)[0].filename}`;
}

for (const dependencies of [manifest.dependencies, manifest.devDependencies]) {
  for (const name of Object.keys(dependencies).filter((name) => name.startsWith("@wayside/"))) {
    if (values.git) delete dependencies[name];
    else dependencies[name] = pack(name);
  }
}

if (values.git) {
  // From git, all the packages come as one.
  manifest.dependencies.wayside = values.git.replace(/^(?=(https?|ssh|file):)/, "git+");
  for (const name of readdirSync(app, { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
    writeFileSync(
      join(app, name),
      readFileSync(join(app, name), "utf8").replaceAll('"@wayside/', '"wayside/'),
    );
  }
}

writeFileSync(join(app, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
console.log(`Made ${app}. There, run \`npm install\` and then \`npm run dev\`.`);

import { execFileSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { compileFunction } from "node:vm";
import { build, type Plugin, version } from "esbuild";

/**
 * The released source of each package, as `git rev-parse <commit>:packages/<name>/src` gives it. Unlike a
 * commit, a tree keeps its id through a rebase.
 */
const TREES = {
  core: "07927bb4985f6015fe612436ab11dd5b841bb001",
  preact: "37bc767e95b6015ec154c6ce13d49e76260e3cb1",
};

const ENTRY = `
  export * from "@wayside/preact";
  export * as access from "@wayside/preact/access";
  export * as client from "@wayside/preact/client";
  export * as server from "@wayside/preact/server";`;

const root = join(import.meta.dirname, "../..");

function git(args: string[], input = ""): Buffer {
  return execFileSync("git", args, { cwd: root, input, stdio: "pipe", maxBuffer: 2 ** 26 });
}

/** Whether the release is in the git history. In a tarball or a shallow clone it may not be. */
function isInHistory(): boolean {
  try {
    for (const tree of Object.values(TREES)) git(["cat-file", "-e", tree]);
    return true;
  } catch {
    return false;
  }
}

/** The text of every released file, by a path such as `core/index.ts`. */
function readSources(): Map<string, string> {
  const sources = new Map<string, string>();
  for (const [name, tree] of Object.entries(TREES)) {
    const paths = `${git(["ls-tree", "-r", "--name-only", tree])}`.trim().split("\n");
    const blobs = git(["cat-file", "--batch"], paths.map((path) => `${tree}:${path}\n`).join(""));
    let offset = 0;
    for (const path of paths) {
      // Each is a line of "<id> blob <size>", that many bytes, and a newline.
      const start = blobs.indexOf("\n", offset) + 1;
      const end = start + Number(blobs.toString("utf8", offset, start).split(" ")[2]);
      sources.set(`${name}/${path}`, blobs.toString("utf8", start, end));
      offset = end + 1;
    }
  }
  return sources;
}

/** Finds Wayside's modules in `sources`, and leaves every other import in place. */
function from(sources: Map<string, string>): Plugin {
  return {
    name: "release",
    setup({ onResolve, onLoad }): void {
      onResolve({ filter: /./ }, ({ path, importer }) => {
        if (!/^(\.|@wayside\/)/.test(path)) return { path, external: true };
        const stem = path.startsWith(".")
          ? posix.join(posix.dirname(importer), path.replace(/\.js$/, ""))
          : `${path.slice("@wayside/".length)}/index`;
        return { path: sources.has(`${stem}.tsx`) ? `${stem}.tsx` : `${stem}.ts`, namespace: "release" };
      });
      onLoad({ filter: /./, namespace: "release" }, ({ path }) => ({
        // Copies of Wayside share the window's session, so today's router would run on the release's.
        contents: sources.get(path)?.replace('Symbol.for("wayside.', 'Symbol.for("wayside.release.'),
        loader: path.endsWith("x") ? "tsx" : "ts",
      }));
    },
  };
}

/** The path of the release as one CommonJS file, which is built unless it is in the cache. */
async function builtFile(): Promise<string> {
  const recipe = readFileSync(join(import.meta.dirname, "release.ts"));
  const key = createHash("sha256").update(recipe).update(version).digest("hex").slice(0, 16);
  const file = join(root, `node_modules/.cache/wayside/release-${key}.cjs`);
  if (existsSync(file)) return file;

  const { outputFiles } = await build({
    stdin: { contents: ENTRY },
    bundle: true,
    format: "cjs",
    platform: "neutral",
    target: "es2022",
    jsx: "automatic",
    jsxImportSource: "preact",
    write: false,
    plugins: [from(readSources())],
    logLevel: "error",
  });
  // Another test project may be reading it, or building it too.
  const draft = `${file}.${randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, outputFiles[0]?.text as string);
  renameSync(draft, file);
  return file;
}

/**
 * The release's main entry, with its `access`, `client` and `server` entries under those names. It imports
 * from `peers`, by specifier, and so shares the caller's Preact. Where the history lacks the release, this
 * gives `undefined`, or in CI throws.
 */
export async function loadRelease(peers: Record<string, object>): Promise<object | undefined> {
  if (!isInHistory()) {
    if (!process.env.CI) return;
    throw new Error("The release is not in the git history. Fetch all of it: git fetch --unshallow");
  }
  const filename = await builtFile();
  const module = { exports: {} };
  compileFunction(readFileSync(filename, "utf8"), ["module", "require"], { filename })(
    module,
    (specifier: string): object => {
      const peer = peers[specifier];
      if (!peer) throw new Error(`The release imports ${specifier}, which is not among its peers.`);
      return peer;
    },
  );
  return { ...module.exports };
}

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { createProject, inRoutes } from "../../../vite/test/project.ts";
import { interleave, printGrowth, type Result, timeEach } from "../measure.ts";
import type { Options } from "../options.ts";

const SIZES = [100, 1000];
const ROUNDS = 5;

/** Ten route files: a layout, six pages that link to one another, and three loaders. */
function section(n: number): [name: string, text: string][] {
  const page = (pattern: string): string => `
    import { Link } from "@wayside/preact";
    import { href, type RouteProps } from "virtual:wayside/routes";
    export default function Page({ params, data }: RouteProps<"/s${n}${pattern}">) {
      return <Link href={href("/s${n}/:id/edit", { id: 1 })}>{JSON.stringify([params, data])}</Link>;
    }`;
  const data = (pattern: string): string => `
    import type { RouteArgs } from "virtual:wayside/routes";
    export const params = { id: Number };
    export const load = async ({ params }: RouteArgs<"/s${n}${pattern}">) => ({ next: params.id + 1 });`;
  const files = {
    "_layout.tsx": page("/_layout"),
    "index.tsx": page(""),
    "new.tsx": page("/new"),
    "search.tsx": page("/search"),
    "[id]/index.tsx": page("/:id"),
    "[id]/index.data.ts": data("/:id"),
    "[id]/edit.tsx": page("/:id/edit"),
    "[id]/edit.data.ts": data("/:id/edit"),
    "[id]/history.tsx": page("/:id/history"),
    "[id]/history.data.ts": data("/:id/history"),
  };
  return Object.entries(files).map(([name, text]) => [`s${n}/${name}`, text]);
}

export async function run({ rounds = ROUNDS }: Options): Promise<Result[]> {
  const apps = SIZES.map((size) => {
    const files = Array.from({ length: size / 10 }, (_, n) => section(n)).flat();
    return { size, ...createProject(inRoutes(Object.fromEntries(files))) };
  });
  const node = (cwd: string, ...args: string[]): string =>
    execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
  const probe =
    (task: string) =>
    (root: string): number =>
      Number(node(root, "probe.js", task)) * 1000;
  const rows = {
    "Vite's own start": probe("start"),
    "generating the table and its types": probe("generate"),
    "type-checking the app": (root: string) =>
      timeEach(1, () => node(root, "node_modules/typescript/bin/tsc")),
    "picking up one new file": probe("add"),
  };

  try {
    const entryPoints = [fileURLToPath(new URL("../files/probe.ts", import.meta.url))];
    for (const { root } of apps) await build({ entryPoints, format: "esm", outfile: join(root, "probe.js") });
    console.log(`\nroutes from files, with ${SIZES.join(" and ")} files`);
    for (const [name, sample] of Object.entries(rows)) {
      const samplers = apps.map(({ size, root }) => [size, () => sample(root)]);
      printGrowth(name, await interleave(Object.fromEntries(samplers), rounds));
    }
  } finally {
    for (const app of apps) app.remove();
  }
  return [];
}

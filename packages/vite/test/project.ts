import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../..", import.meta.url));

/** An app in a temporary folder, which has a starter's dependencies and so the built packages. */
export function createProject(files: Record<string, string>, starter = "starter") {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "wayside-")));
  symlinkSync(join(packages, starter, "node_modules"), join(root, "node_modules"), "junction");
  function write(more: Record<string, string>) {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
  }
  write({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        target: "ES2022",
        module: "ESNext",
        moduleResolution: "Bundler",
        jsx: "react-jsx",
        jsxImportSource: "preact",
        strict: true,
        skipLibCheck: true,
        noEmit: true,
        types: [],
      },
      include: ["src"],
    }),
    ...files,
  });
  return { root, write, remove: (name = "") => rmSync(join(root, name), { recursive: true, force: true }) };
}

/** Files named from `src/routes`. */
export const inRoutes = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/routes/${name}`, text]));

/** A component that shows its name, and any parameters and data. */
export const shows = (name: string) => `
  export default function Page({ params = {}, data }) {
    const parts = Object.entries(params).map(([key, value]) => key + "=" + (typeof value === "number" ? "#" : "") + value);
    return <p>{[${JSON.stringify(name)}, ...parts, data ?? []].flat().join(" ")}</p>;
  }`;

/** A layout that shows `name(…)`. */
export const wraps = (name: string) => `
  import { RouterView } from "@wayside/preact";
  export default function Layout() { return <div>${name}(<RouterView />)</div>; }`;

/** A server's entry, whose view has the given table. */
export const serverEntry = (table = "routes", imports = "") => `
  import * as wayside from "@wayside/preact";
  import { renderRoute } from "@wayside/preact/server";
  import { routes } from "virtual:wayside/routes";
  export { href } from "virtual:wayside/routes";
  ${imports}
  const { HistoryRouter, RouterView, PatternRoute, page, lazy, rankRoutes } = wayside;
  const table = ${table};
  export const render = (url, context) =>
    renderRoute(<HistoryRouter><RouterView routes={table} /></HistoryRouter>, { url, context });`;

/** Lets the files in an app's `src` import zod and valibot. */
export function addSchemaLibraries(root: string) {
  mkdirSync(join(root, "src/node_modules"), { recursive: true });
  for (const name of ["zod", "valibot"])
    symlinkSync(
      join(packages, "tooling/node_modules", name),
      join(root, "src/node_modules", name),
      "junction",
    );
}

import { fileURLToPath } from "node:url";
import { budgets, minify } from "../../../tooling/bundle-size.ts";
import type { Result } from "../measure.ts";

const folder = fileURLToPath(new URL(".", import.meta.url));

const OTHERS = [
  '* from "@wayside/preact/compat"',
  '* from "@wayside/elements"',
  '* from "@wayside/core/lazy-router"',
  '{ LocationProvider, Router, Route, lazy, ErrorBoundary } from "preact-iso"',
  '{ Router, Switch, Route, Link } from "wouter-preact"',
  '{ Router, Link, route } from "preact-router"',
];

/** What each of these adds to the second import that has a budget. */
const ADDITIONS = [
  '{ page, revalidate } from "@wayside/preact"',
  '{ page, revalidate, Preload } from "@wayside/preact"',
  '{ page, revalidate, useAction } from "@wayside/preact"',
  ...[
    "ScrollRestoration",
    "RouteAnnouncer",
    "ViewTransitions",
    "useBlocker",
    "useSearch, useSearchParam",
    "Head",
    "Form",
    "useMatches",
    "usePageData",
    "redirectExternal",
  ].map((names) => `{ ${names} } from "@wayside/preact"`),
  '{ createAccess } from "@wayside/preact/access"',
  '{ hydrateRoute } from "@wayside/preact/server"',
];

const sizeOf = async (...exports: string[]): Promise<number> =>
  (await minify(exports.map((text) => `export ${text}`).join(";"), folder)).size;

function show(size: number, label: string): void {
  console.log(`${String(Math.round(size)).padStart(8)} B  ${label}`);
}

/** Shares a bundle's gzipped size among its folders, by their minified sizes. */
async function showShares(contents: string): Promise<void> {
  const { code, size, inputs } = await minify(contents, folder);
  const shares = new Map<string, number>();
  for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
    const name = /dist\/(routers\/browser-session|[\w-]+(?=\/))/.exec(file)?.[1] ?? "other";
    shares.set(name, (shares.get(name) ?? 0) + (bytesInOutput / code.length) * size);
  }
  for (const [name, share] of shares) if (share) show(share, `  of it ${name}`);
}

export async function run(): Promise<Result[]> {
  console.log("\nminified and gzipped, without Preact and signals");
  const [first = "", second = ""] = budgets.map(({ names }) => `${names} from "@wayside/preact"`);
  for (const { names, target } of budgets) {
    show(await sizeOf(`${names} from "@wayside/preact"`), `${names}, against a target of ${target}`);
    if (first.startsWith(names)) await showShares(`export ${first}`);
  }
  for (const text of OTHERS) show(await sizeOf(text), text);

  console.log("\nadded to the second of those");
  const base = await sizeOf(second);
  for (const text of ADDITIONS) show((await sizeOf(second, text)) - base, text);
  show((await minify(`export ${second}`, folder, { external: ["preact"] })).size - base, "@preact/signals");
  return [];
}

import { fileURLToPath } from "node:url";
import { addedSize, budgets, clientBudget, minify } from "../../../tooling/bundle-size.ts";
import type { Result } from "../measure.ts";

const folder = fileURLToPath(new URL(".", import.meta.url));

const OTHERS = [
  '* from "@wayside/preact/mini"',
  '* from "@wayside/preact"',
  '* from "@wayside/elements"',
  '* from "@wayside/core/lazy-router"',
  '{ LocationProvider, Router, Route, lazy, ErrorBoundary } from "preact-iso"',
  '{ Router, Switch, Route, Link } from "wouter-preact"',
  '{ Router, Link, route } from "preact-router"',
  `{ createRouter, createRootRoute, createRoute, RouterProvider, Outlet, Link, lazyRouteComponent, useParams,
    useRouter, redirect, notFound, useSearch, useBlocker } from "@tanstack/react-router"`,
];

const ON_PREACT = {
  react: "preact/compat",
  "react-dom": "preact/compat",
  "react/jsx-runtime": "preact/jsx-runtime",
};

/** What each of these adds to the typical import. */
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
    "parseSearch",
    "rewritePaths",
    "Head",
    "Form",
    "useMatches",
    "usePageData",
    "redirectExternal",
  ].map((names) => `{ ${names} } from "@wayside/preact"`),
  '{ createAccess } from "@wayside/preact/access"',
  '{ hydrateRoute } from "@wayside/preact/client"',
  '{ hydrateRoute } from "@wayside/preact/server"',
  '{ createTable, href } from "@wayside/vite/runtime"',
];

function show(size: number, label: string): void {
  console.log(`${String(Math.round(size)).padStart(8)} B  ${label}`);
}

/** Shares a bundle's gzipped size among its folders, by their minified sizes. */
async function showShares(contents: string): Promise<void> {
  const { code, size, inputs } = await minify(contents, folder, { external: ["preact"] });
  const shares = new Map<string, number>();
  for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
    const name =
      /(signals)/.exec(file)?.[1] ??
      /dist\/(1-small\/routers\/browser|1-small\/routers|[\w-]+(?=\/))/.exec(file)?.[1] ??
      "other";
    shares.set(name, (shares.get(name) ?? 0) + (bytesInOutput / code.length) * size);
  }
  for (const [name, share] of shares) if (share) show(share, `  of it ${name}`);
}

export async function run(): Promise<Result[]> {
  console.log("\nminified and gzipped, added to Preact and its hooks");
  for (const [name, { code }] of Object.entries(budgets)) {
    show(await addedSize(code, folder), name);
    if (name === "basic") await showShares(code);
  }
  const client = await addedSize(clientBudget.code, folder, budgets.full.code);
  show(client, "/client on top of the full import");
  for (const text of OTHERS) show(await addedSize(`export ${text}`, folder, "", ON_PREACT), text);

  console.log("\nadded to the typical import");
  for (const text of ADDITIONS) show(await addedSize(`export ${text}`, folder, budgets.typical.code), text);
  return [];
}

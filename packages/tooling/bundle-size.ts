import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const from = (entry: string, ...names: string[]): string =>
  `export { ${names.join(", ")} } from "@wayside/preact${entry}";`;

const TYPICAL = "HistoryRouter, RouterView, PatternRoute, Link, lazy, useParams, useRouter";
const DATA_AND_ADD_ONS =
  "page, revalidate, redirect, notFound, useSearch, useBlocker, ScrollRestoration, Preload";

const BASIC = "HistoryRouter, RouterView, StaticRoute, routerContext";
const ADD_ONS = "Head, ScrollRestoration, RouteAnnouncer";

/** The imports whose cost is watched, each with the size past which a test fails. A ceiling only goes down. */
export const budgets = {
  "/mini basic": { code: from("/mini", BASIC), ceiling: 6500 },
  "/mini typical": { code: from("/mini", TYPICAL), ceiling: 10_300 },
  "/mini with add-ons": { code: from("/mini", TYPICAL, ADD_ONS), ceiling: 14_850 },
  basic: { code: from("", BASIC), ceiling: 12_150 },
  typical: { code: from("", TYPICAL), ceiling: 16_050 },
  full: { code: from("", TYPICAL, DATA_AND_ADD_ONS), ceiling: 23_900 },
  "drop-in": { code: from("/compat", "Router, route, Link"), ceiling: 17_000 },
};

/** The same for what `/client` adds to the full import. */
export const clientBudget = { code: from("/client", "hydrateRoute"), ceiling: 1350 };

/** The names of the main entry that the ceiling below was set for. A later one has a budget of its own. */
const EARLY_NAMES = `
  DebugView, Form, HashRouter, Head, HistoryRouter, Link, MemoryRouter, PatternRoute, Preload, Redirect,
  RegExpRoute, RouteAnnouncer, RouterProvider, RouterView, ScrollRestoration, StaticRoute, ViewTransitions,
  WaysideError, claimClick, combinePath, comparablePath, createHashRouter, createHistoryRouter,
  createMemoryRouter, createOutlet, decodePath, deepEqual, deriveRoutedContext, followRedirect,
  formatSearch, hashRouter, historyRouter, isDirectory, isInternal, isSameEntry, isScriptUrl, lazy,
  linkActivity, linkAddress, matchRoutes, normalizePath, notFound, outletsOf, page, pageCalls, preload,
  rankRoutes, redirect, redirectExternal, resolveRelative, revalidate, rootPlace, routeSignal, routeValue,
  routeValueInContext, routedContext, routerContext, shallowEqual, splitPath, useAction, useBlocker,
  useLocation, useMatch, useMatches, useNavigate, usePageData, useParams, useRouteMatch, useRouter,
  useSearch, useSearchParam, validateSync`;

/** These watch the features that no budget above names. A later one counts on top of the whole. */
export const wholeBudget = { code: from("", EARLY_NAMES), ceiling: 31_250 };
export const laterBudgets = {
  "slow data": { code: from("", "Await, httpError, HttpError, usePending"), ceiling: 1700 },
  rewritePaths: { code: from("", "rewritePaths"), ceiling: 450 },
  "parseSearch and usePageContext": { code: from("", "parseSearch, usePageContext"), ceiling: 250 },
};

/** What every app has already. */
const PREACT = 'export { h, hydrate, render } from "preact"; export * from "preact/hooks";';

interface BundleOptions {
  mode?: "production" | "development";
  external?: string[];
  alias?: Record<string, string>;
}

interface Minified {
  code: string;
  /** The size of `code` when gzipped. */
  size: number;
  /** How much of `code` came from each file. */
  inputs: Record<string, { bytesInOutput: number }>;
}

/** Minifies a module with what it imports from the built packages, leaving out Preact and signals. */
export async function minify(
  contents: string,
  resolveDir: string,
  { mode = "production", external = ["preact", "@preact/*"], alias }: BundleOptions = {},
): Promise<Minified> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    external,
    alias,
    define: { "process.env.NODE_ENV": `"${mode}"` },
    // In place of tsconfig.json, whose `paths` lead to the source.
    tsconfigRaw: {},
    logLevel: "error",
  });
  const code = outputFiles[0]?.text as string;
  return {
    code,
    size: gzipSync(code, { level: 9 }).length,
    inputs: Object.values(metafile.outputs)[0]?.inputs ?? {},
  };
}

/** The gzipped bytes that `code` adds to a bundle that has Preact, its hooks and `base`. Signals count. */
export async function addedSize(
  code: string,
  resolveDir: string,
  base = "",
  alias?: Record<string, string>,
): Promise<number> {
  const sizeOf = async (contents: string): Promise<number> =>
    (await minify(PREACT + contents, resolveDir, { external: [], alias })).size;
  return (await sizeOf(base + code)) - (await sizeOf(base));
}

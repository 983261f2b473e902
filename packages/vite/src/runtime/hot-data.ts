// Lets an edit take effect under the pages on screen. Only a development server imports it.
import { type Loader, type Router, type RouteTable, revalidate } from "@wayside/core";
import { deepEqualBy, isSameText, outletsOf, type Page } from "@wayside/core/internal";
import type { DataModule } from "./types.js";

const replacements = /* @__PURE__ */ new WeakMap<DataModule, DataModule>();
const routers = /* @__PURE__ */ new Set<Router>();

function latest(data: DataModule): DataModule {
  const next = replacements.get(data);
  return next ? latest(next) : data;
}

/** Stands for a `.data` module and for each that replaces it. */
export function hotData(data: DataModule): DataModule {
  return new Proxy({}, { get: (_, name: keyof DataModule) => latest(data)[name] });
}

/** Notes each router that shows a page of `table`. */
export function watchRouters(table: RouteTable<Page>): void {
  for (const [, page] of table) {
    const { resolve } = page;
    page.resolve = (match, mayStart) => {
      if (match.host.router && !match.host.isStatic) routers.add(match.host.router as Router);
      return resolve(match, mayStart);
    };
    watchRouters((page.children ?? []) as RouteTable<Page>);
  }
}

/** Puts each module that was `edited` in the place of the one at its position, and runs its loader again. */
export function replaceData(modules: DataModule[], edited: (DataModule | undefined)[]): void {
  const only: Loader[] = [];
  for (const [index, next] of edited.entries()) {
    const last = latest(modules[index] as DataModule);
    if (!next || next === last) continue;
    // Parsers decide which page is on screen at all.
    if (!deepEqualBy(isSameText, last.params, next.params)) location.reload();
    replacements.set(last, next);
    if (next.load) only.push(next.load);
  }
  // Vite hands over the modules of one update one by one, and a loader may take data from any of them.
  queueMicrotask(() => {
    for (const router of routers) void revalidate(router, { only });
  });
}

/** Tries each page that has failed again, since an edit may have mended it. */
export function retryFailures(): void {
  for (const outlet of [...routers].flatMap((router) => [...outletsOf(router)])) {
    if (outlet.result?.status === "failed") outlet.retry();
  }
}

// Written by Wayside from the route files. Do not edit it.

declare module "virtual:wayside/routes" {
  import type { FileTable, RouteTypes } from "@wayside/vite/runtime";

  interface Pages {
    "/": RouteTypes<"/", typeof import("./routes/index.data.js")>;
    "/notes/:id": RouteTypes<"/notes/:id", typeof import("./routes/notes/[id].data.js")>;
    "/notes/new": RouteTypes<"/notes/new">;
  }

  interface Files extends Pages {
    "/_layout": RouteTypes<"/">;
  }

  /** The folder's table, for a RouterView or a page's `children`. */
  export const routes: FileTable;
  /** The path of a page with a query, which the `search` schemas of the page and its layouts check. */
  export function href<Pattern extends keyof Pages>(
    pattern: Pattern,
    params: Pages[Pattern]["href"][0],
    query: Pages[Pattern]["query"] | undefined,
  ): string;
  /** The path of a page, from where the table is mounted. */
  export function href<Pattern extends keyof Pages>(pattern: Pattern, ...params: Pages[Pattern]["href"]): string;
  /** What the guard and loader of a page or layout are given. */
  export type RouteArgs<File extends keyof Files> = Files[File]["args"];
  /** The props of a page or layout. */
  export type RouteProps<File extends keyof Files> = Files[File]["props"];
}

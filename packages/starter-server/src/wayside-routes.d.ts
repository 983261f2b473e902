// Written by Wayside from the route files. Do not edit it.

declare module "virtual:wayside/routes" {
  import type { FileTable, RouteTypes } from "@wayside/vite/runtime";

  interface Pages {
    "/": RouteTypes<"/", typeof import("./routes/index.data.js"), [typeof import("./routes/_layout.data.js")]>;
    "/account": RouteTypes<"/account", typeof import("./routes/(private)/account.data.js"), [typeof import("./routes/_layout.data.js"), typeof import("./routes/(private)/_layout.data.js")]>;
    "/notes/:id": RouteTypes<"/notes/:id", typeof import("./routes/notes/[id].data.js"), [typeof import("./routes/_layout.data.js")]>;
    "/notes/new": RouteTypes<"/notes/new", typeof import("./routes/(private)/notes/new.data.js"), [typeof import("./routes/_layout.data.js"), typeof import("./routes/(private)/_layout.data.js")]>;
    "/sign-in": RouteTypes<"/sign-in", typeof import("./routes/sign-in.data.js"), [typeof import("./routes/_layout.data.js")]>;
  }

  interface Files extends Pages {
    "/(private)/_layout": RouteTypes<"/", typeof import("./routes/(private)/_layout.data.js"), [typeof import("./routes/_layout.data.js")]>;
    "/_layout": RouteTypes<"/", typeof import("./routes/_layout.data.js")>;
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

declare module "virtual:wayside/template" {
  /** The text of index.html, as Vite has made it. */
  const template: string;
  export default template;
}

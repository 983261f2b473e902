import { notFound, page, type RouteTable, rankRoutes } from "@wayside/core";
import type { Page } from "@wayside/core/internal";
import { DATA_OPTIONS } from "./data-options.js";
import { createFinder, type FindDestination } from "./destinations.js";
import { FileRoute } from "./file-route.js";
import type { Trail } from "./trail-route.js";
import type { RouteFile } from "./types.js";

function createEntry(file: RouteFile, around: Trail, find: FindDestination): RouteTable<Page>[number] {
  const { code, data, views } = file;
  const route = new FileRoute(file, around, find);
  const children = file.children && createTable(file.children, [...around, file]);
  const value = page(route, code ? { lazy: code as never, children } : { guard: notFound })[1] as Page;

  for (const name of data ? DATA_OPTIONS : [])
    Object.defineProperty(value, name, { get: () => data?.[name] });
  value.viewsFor = ({ given, parent }) => {
    // A layout waits together with the page inside it, and it is that page's `_pending` that is meant.
    const pending = children && find(given.rest, parent?.params)?.trail.at(-1)?.views?.().pending;
    return { ...views?.(), ...(pending ? { pending } : {}) };
  };
  value.isListed = !route.children;
  return [route, value];
}

/** The table for some files, inside the layouts `around`. */
export function createTable(files: readonly RouteFile[], around: Trail = []): RouteTable<Page> {
  const find = createFinder(files, around);
  return rankRoutes(files.map((file) => createEntry(file, around, find)));
}

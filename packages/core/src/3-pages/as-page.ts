import type { Page } from "./page-types.js";
import { isResolver } from "./visits/deferred.js";

/** A table's value as a page, if `page` or `lazy` made it. A bare `lazy` is a page with nothing but code. */
export function asPage(value: unknown): Page | undefined {
  if (isResolver(value)) return ("importer" in value ? { code: value } : value) as Page;
}

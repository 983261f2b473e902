import type { NavigateOptions } from "@wayside/core";
import { activity } from "./targets.js";
import { pageRouter } from "./views.js";

/** Goes to `url` with the page's first router. Throws, changing nothing, if it is outside the app. */
export function routeTo(url: string, options: NavigateOptions & { replace?: boolean } = {}): void {
  pageRouter()[options.replace ? "replace" : "push"](url, options);
}

/** Gives `value` when the app is on the path of `url` or, unless that is the root, below it; else `""`. */
export function active<Value = string>(url: string, value: Value = "active" as Value): Value | "" {
  const router = pageRouter();
  router.sync();
  return activity(router, url) ? value : "";
}

import type { PageContext } from "@wayside/core";
import { createStore } from "@wayside/core/internal";
import { useReadable } from "../1-small/hooks/use-pending.js";
import { useScope } from "../1-small/hooks/use-scope.js";

/** The `context` that guards and loaders get: the provider's, or on a server the request's. */
export function usePageContext(): PageContext {
  const { host } = useScope("usePageContext").peek();
  host.contexts ??= createStore(host.context);
  return useReadable(host.contexts) as PageContext;
}

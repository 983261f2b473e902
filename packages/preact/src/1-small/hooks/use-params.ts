import { type ParamsOf, type Route, shallowEqual } from "@wayside/core/internal/small";
import { useScope, useScoped } from "./use-scope.js";

/** The named parameters of the page around the component and of its ancestors. */
export function useParams(): Readonly<Record<string, unknown>>;
/** The named parameters, typed as those of `route`: this page's or an ancestor's. */
export function useParams<R extends Route>(route: R): ParamsOf<R>;
export function useParams(): unknown {
  if (process.env.NODE_ENV !== "production") useScope("useParams");
  return useScoped((match) => match.params, shallowEqual);
}

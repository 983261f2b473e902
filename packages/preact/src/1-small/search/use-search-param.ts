import type { SearchValue } from "@wayside/core/internal/small";
import { useScope } from "../hooks/use-scope.js";
import { type SearchOptions, useQuery } from "./use-query.js";

/** Sets one query key, or removes it when given `null`. */
export type SetSearchParam = (
  value: SearchValue | ((current: string | null) => SearchValue),
  options?: SearchOptions,
) => void;

/** One query key as state. The component renders again only when that key changes. */
export function useSearchParam(name: string): [value: string | null, set: SetSearchParam] {
  if (process.env.NODE_ENV !== "production") useScope("useSearchParam");
  return useQuery((params) => params.get(name), name);
}

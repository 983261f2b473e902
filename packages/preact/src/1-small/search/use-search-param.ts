import { useCallback } from "preact/hooks";
import type { SearchValue } from "./format-search.js";
import { useQuery } from "./use-query.js";
import { type SearchOptions, useSearchWriter } from "./use-search-writer.js";

/** Sets one query key, or removes it when given `null`. */
export type SetSearchParam = (
  value: SearchValue | ((current: string | null) => SearchValue),
  options?: SearchOptions,
) => void;

/** One query key as state. The component renders again only when that key changes. */
export function useSearchParam(name: string): [value: string | null, set: SetSearchParam] {
  const value = useQuery("useSearchParam", (params) => params.get(name));
  const write = useSearchWriter("useSearchParam");
  const set = useCallback<SetSearchParam>(
    (next, options) =>
      write((current) => ({ [name]: typeof next === "function" ? next(current.get(name)) : next }), options),
    [write, name],
  );
  return [value, set];
}

import { computed } from "@preact/signals";
import type { DataOf, Loader } from "@wayside/core";
import { dataSignal, matchWith } from "@wayside/core/internal";
import { useMemo } from "preact/hooks";
import { useScope } from "../1-small/hooks/use-scope.js";
import { follow } from "../2-reactive/follow.js";

/** The data of the nearest page, around the component, that has this loader. It is not called again. */
export function usePageData<Load extends Loader>(load: Load): DataOf<Load> {
  if (process.env.NODE_ENV !== "production") useScope("usePageData");
  const scope = useScope();
  return useMemo(() => computed(() => dataSignal(matchWith(load, follow(scope))).value), [scope, load])
    .value as DataOf<Load>;
}

import type { Readable } from "@wayside/core/internal/small";
import { useLayoutEffect } from "preact/hooks";
import { useRerender } from "../routing/use-rerender.js";
import { useRouter } from "./use-router.js";

/** The value of a store or signal. The component renders again when it changes. */
export function useReadable<Value>(source: Readable<Value>): Value {
  const value = source.peek();
  const rerender = useRerender();
  useLayoutEffect(() => source.subscribe((now) => now === value || rerender()));
  return value;
}

/** Whether some page is still loading, as for a progress bar. */
export function usePending(): boolean {
  return useReadable(useRouter().pending);
}

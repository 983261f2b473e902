import type { NavigateOptions, Target } from "@wayside/core/internal/small";
import { useCallback } from "preact/hooks";
import { fromMatch } from "../links/from-match.js";
import { useRouter } from "./use-router.js";
import { useScope } from "./use-scope.js";

/** Goes to a target, which may be relative to the routed path. */
export type Navigate = (to: Target | URL, options?: NavigateOptions & { replace?: boolean }) => void;

/** A stable function for navigating from where the component stands. It never causes a render. */
export function useNavigate(): Navigate {
  if (process.env.NODE_ENV !== "production") useScope("useNavigate");
  const scope = useScope();
  const router = useRouter();
  return useCallback<Navigate>(
    (to, options) => router[options?.replace ? "replace" : "push"](fromMatch(to, scope.peek()), options),
    [router, scope],
  );
}

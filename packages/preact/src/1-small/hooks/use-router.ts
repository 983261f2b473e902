import type { SmallRouter } from "@wayside/core/internal/small";
import { useContext } from "preact/hooks";
import { fail } from "../../diagnostics.js";
import { routerContext } from "../routing/contexts.js";

/** The nearest provider's router. It never causes a render. */
export function useRouter(): SmallRouter {
  return useContext(routerContext) ?? fail("no-provider", "useRouter");
}

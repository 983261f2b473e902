// The binding is what renders a component again when a router's signal that it has read changes.
import "@preact/signals";
import type { Router } from "@wayside/core";
import { grow } from "@wayside/core/internal";
import type { Context } from "preact";
import * as small from "../1-small/hooks/use-router.js";
import * as contexts from "../1-small/routing/contexts.js";

/** The nearest provider's router, or `undefined` outside one. */
export const routerContext = contexts.routerContext as Context<Router | undefined>;

/** The nearest provider's router. It never causes a render. */
export function useRouter(): Router {
  return grow(small.useRouter());
}

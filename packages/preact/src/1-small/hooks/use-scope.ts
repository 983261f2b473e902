import type { Match, RouterLocation, SmallRouter } from "@wayside/core/internal/small";
import { useContext, useLayoutEffect, useMemo } from "preact/hooks";
import { fail } from "../../diagnostics.js";
import { type Scope, scopeContext } from "../routing/contexts.js";
import { type Instance, useInstance } from "../routing/use-rerender.js";

/**
 * The scope around a component. `user` names the caller in the error when there is none. A component that
 * has the scope as its `contextType` saves a hook by passing its `this`.
 */
export function useScope(user?: string, self?: unknown): Scope {
  const own = self && "context" in (self as object) ? (self as { context: unknown }).context : {};
  // Outside a provider, such a component has no context for a hook to look in.
  const scope = !own || "peek" in (own as object) ? (own as Scope | undefined) : useContext(scopeContext);
  return scope ?? fail("no-provider", user);
}

export function locationAt(match: Match): RouterLocation {
  return match.location ?? fail("no-provider");
}

/** Renders a component again whenever its scope moves to a match that it `cares` about. */
export function useWatch(scope: Scope, cares: (match: Match) => boolean, component: Instance): void {
  useLayoutEffect(() =>
    scope.subscribe((match) => {
      try {
        if (!cares(match)) return;
      } catch {
        // The render will throw it again, where an error boundary can have it.
      }
      component.forceUpdate();
    }),
  );
}

/** Something about the component's match. It renders again, with a new value, only when that changes. */
export function useScoped<Value>(
  select: (match: Match) => Value,
  isEqual: (a: unknown, b: unknown) => boolean = Object.is,
): Value {
  const scope = useScope();
  const rendered = scope.peek();
  const selected = select(rendered);
  const last = useMemo(() => ({ value: selected }), []);
  if (!isEqual(last.value, selected)) last.value = selected;

  const cares = (match: Match): boolean => match !== rendered && !isEqual(last.value, select(match));
  useWatch(scope, cares, useInstance());
  return last.value;
}

/** Whether the app has left the page around a component, which stays only until the next has loaded. */
export function isOutgoing(scope: Scope, router: SmallRouter): boolean {
  return router.pending.peek() && locationAt(scope.peek()).path !== router.location.peek().path;
}

import type { Place, Router, RouterLocation } from "@wayside/core";
import { useContext, useLayoutEffect, useMemo, useReducer } from "preact/hooks";
import { fail } from "../diagnostics.js";
import { type Scope, scopeContext } from "../routing/contexts.js";

interface Watcher {
  cares(place: Place): boolean;
  rerender?(): void;
}

/** A new state that holds the same watcher. */
const renew = ([watcher]: [Watcher]): [Watcher] => [watcher];

const audiences = /* @__PURE__ */ new WeakMap<Scope, { watchers: Set<Watcher>; stop(): void }>();

/** A scope has one subscription for all its watchers, since a page may hold hundreds of links. */
function watch(scope: Scope, watcher: Watcher): () => void {
  let audience = audiences.get(scope);
  if (!audience) {
    const watchers = new Set<Watcher>();
    const stop = scope.subscribe((place) => {
      for (const each of watchers) wake(each, place);
    });
    audience = { watchers, stop };
    audiences.set(scope, audience);
  }
  const { watchers, stop } = audience;
  watchers.add(watcher);
  // The place may have changed since the component rendered.
  wake(watcher, scope.peek());

  return () => {
    watchers.delete(watcher);
    if (watchers.size) return;
    stop();
    audiences.delete(scope);
  };
}

function wake(watcher: Watcher, place: Place): void {
  try {
    if (!watcher.cares(place)) return;
  } catch {
    // The render will throw it again, where an error boundary can have it.
  }
  watcher.rerender?.();
}

/** The scope around a component. `user` names the caller in the error when there is none. */
export function useScope(user: string): Scope {
  return useContext(scopeContext) ?? fail("no-provider", user);
}

export function locationAt({ location }: Place): RouterLocation {
  return location ?? fail("no-provider");
}

/** Renders the component again whenever its scope moves to a place that it `cares` about. */
export function useWatch(scope: Scope, cares: (place: Place) => boolean): void {
  // A server's place never moves, and with hundreds of links these hooks are much of a request's time.
  if (scope.peek().host.isStatic) return;
  const [[watcher], rerender] = useReducer<[Watcher], void>(renew, [{ cares }]);
  watcher.cares = cares;
  watcher.rerender = rerender;
  useLayoutEffect(() => watch(scope, watcher), [scope]);
}

/** Something about the component's place. It renders again, with a new value, only when that changes. */
export function usePlace<Value>(
  user: string,
  select: (place: Place) => Value,
  isEqual: (a: unknown, b: unknown) => boolean = Object.is,
): Value {
  const scope = useScope(user);
  const rendered = scope.peek();
  const selected = select(rendered);
  const last = useMemo(() => ({ value: selected }), []);
  if (!isEqual(last.value, selected)) last.value = selected;

  useWatch(scope, (place) => place !== rendered && !isEqual(last.value, select(place)));
  return last.value;
}

/** Whether the app has left the page around a component, which stays only until the next has loaded. */
export function isOutgoing(scope: Scope, router: Router): boolean {
  return router.pending.peek() && locationAt(scope.peek()).path !== router.location.peek().path;
}

import type { ReadonlySignal } from "@preact/signals";
import type { RouterLocation } from "@wayside/core";
import { isRedirectingOut } from "@wayside/core/internal";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { isOutgoing, useScope } from "../1-small/hooks/use-scope.js";
import { useRerender } from "../1-small/routing/use-rerender.js";
import { useRouter } from "./use-router.js";

/** When to block. A function is given the target, whose path is `".."` when the tab is closing. */
export type BlockWhen = boolean | ReadonlySignal<boolean> | ((to: RouterLocation) => boolean);

/** The state of a blocker, for the app's own dialog. */
export interface Blocker {
  /** Whether a navigation is waiting for an answer. */
  blocked: boolean;
  /** Where that navigation leads. */
  to?: RouterLocation;
  /** Lets it go on. */
  proceed(): void;
  /** Drops it. */
  cancel(): void;
}

interface Held {
  readonly to: RouterLocation;
  readonly retry: () => void;
  /** The condition that stopped it. */
  readonly when: BlockWhen;
  /** Whether a render has found that the condition still holds. */
  isConfirmed?: boolean;
}

function applies(when: BlockWhen, to: RouterLocation): boolean {
  if (typeof when === "function") return when(to);
  return when && typeof when === "object" ? when.peek() : when;
}

/** Holds back navigation while there is unsaved work, and has the browser ask before the tab closes. */
export function useBlocker(when: BlockWhen): Blocker {
  const router = useRouter();
  const scope = useScope();
  const rerender = useRerender();
  const state = useMemo((): { when: BlockWhen; held?: Held; allowedKey?: string } => ({ when }), []);
  state.when = when;

  const answers = useMemo(() => {
    function cancel(): void {
      if (state.held) rerender();
      state.held = state.allowedKey = undefined;
    }
    function proceed(): void {
      const { held } = state;
      if (!held) return;
      cancel();
      state.allowedKey = held.to.key;
      held.retry();
    }
    return { cancel, proceed };
  }, []);

  useLayoutEffect(() => {
    const stopListening = router.onNavigate(answers.cancel);
    const unblock = router.block((to, retry) => {
      if (to.key === state.allowedKey || isOutgoing(scope, router) || !applies(state.when, to)) return false;
      state.held = { to, retry, when: state.when };
      rerender();
      return true;
    });
    return () => {
      stopListening();
      unblock();
      // The form went away in the same tick as the navigation, so there is nobody to ask.
      if (state.held && !state.held.isConfirmed) state.held.retry();
    };
  }, [router]);

  // An app that saves and leaves in one tick was stopped by a condition that this render replaces.
  const { held } = state;
  if (held) held.isConfirmed ??= held.when === when || applies(when, held.to);
  useLayoutEffect(() => {
    if (held && !held.isConfirmed) answers.proceed();
  }, [held]);

  // Some browsers keep a page with this listener out of their back/forward cache.
  const mayBlock = when && typeof when === "object" ? when.value : !!when;
  useLayoutEffect(() => {
    if (!mayBlock) return;
    const onUnload = (event: Event): void => {
      if (
        !isRedirectingOut() &&
        applies(state.when, {
          ...router.location.peek(),
          ...{ path: "..", url: "..", search: "", searchParams: new URLSearchParams(), hash: "" },
        })
      )
        event.preventDefault();
    };
    window.addEventListener("beforeunload", onUnload);
    return () => window.removeEventListener("beforeunload", onUnload);
  }, [router, mayBlock]);

  const to = held?.isConfirmed ? held.to : undefined;
  return useMemo(() => ({ blocked: !!to, to, ...answers }), [to]);
}

import { batch, computed, signal } from "@preact/signals";
import { createMemoryRouter, type Router, type RouterLocation } from "@wayside/core";
import { splitUrl } from "@wayside/core/internal";
import { fail } from "./diagnostics.js";
import { hasWindow } from "./mounted.js";
import type { CustomHistory } from "./types.js";

/**
 * A memory router that writes its navigations to `history`. Call its `sync` whenever `history` has
 * changed: that has the last word.
 */
export function followHistory(history: CustomHistory, base: string | undefined): Router {
  if (!history.location) fail("bad-history");
  // With the page's origin, the router recognises the addresses of the page's anchors.
  const origin = hasWindow() ? `${location.protocol}//${location.host}` : "";
  const mirror = snapshot();
  /** A router cannot be sent outside its base, but a history can. */
  const outside = signal<RouterLocation | undefined>(undefined);

  function snapshot(): Router {
    const { pathname, search, hash } = history.location;
    const url = `${origin}/${pathname.replace(/^\//, "")}${search ?? ""}${hash ?? ""}`;
    return createMemoryRouter({ url, base });
  }

  function isAt({ url, state }: RouterLocation): boolean {
    return url === snapshot().location.peek().url && (state ?? null) === (history.location.state ?? null);
  }

  function sync(): void {
    const actual = snapshot().location.peek();
    const isInside = actual.path[0] === "/";
    batch(() => {
      outside.value = isInside ? undefined : actual;
      if (!isInside || isAt(mirror.location.peek())) return;
      mirror.replace(actual.url, { state: history.location.state ?? undefined, force: true });
    });
  }

  mirror.onNavigate((to) => {
    if (isAt(to)) return;
    try {
      const state = to.state === undefined ? [] : [to.state];
      history[to.kind === "push" || outside.peek() ? "push" : "replace"](mirror.href(to.url), ...state);
    } finally {
      // The history's own blocker may have refused.
      if (to === mirror.location.peek()) sync();
    }
  });

  const go = (delta: number): void => history.go?.(delta);

  return {
    ...mirror,
    location: computed(() => outside.value ?? mirror.location.value),
    sync,
    go,
    back: () => go(-1),
    forward: () => go(1),
    href(to): string {
      const href = mirror.href(to);
      const { path: pathname, search, hash } = splitUrl(href);
      return history.createHref?.({ pathname, search, hash }) ?? href;
    },
  };
}

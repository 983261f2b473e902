import type { Router } from "@wayside/core";

/** A call of `renderRoute` or `hydrateRoute`, as code outside the component tree sees it. */
export interface Render {
  /** The request that it answers. A browser has none. */
  readonly request?: { readonly context: unknown };
  /** Has the app rendered again once `work` has settled. */
  waitFor(work: Promise<unknown>): void;
}

/** The render that each router met by one belongs to. */
export const rendersByRouter: WeakMap<Router, Render> = /* @__PURE__ */ new WeakMap();

/** The requests that are being answered. */
export const openRequests: Set<Render> = /* @__PURE__ */ new Set();

let active: Render | undefined;

/** Runs `work` on behalf of a render. Only its synchronous part counts, so requests cannot mix. */
export function within<Result>(render: Render | undefined, work: () => Result): Result {
  const outer = active;
  active = render;
  try {
    return work();
  } finally {
    active = outer;
  }
}

/** The render that `router` belongs to, or else the one whose code is running. */
export function findRender(router?: Router): Render | undefined {
  return (router && rendersByRouter.get(router)) ?? active;
}

let strayReads = 0;

/** Notes that code asked for its request's state outside `within`, as a component does after suspending. */
export function noteStrayRead(): void {
  strayReads++;
}

/** Gives a function that tells whether there has been a stray read since. */
export function watchStrayReads(): () => boolean {
  const before = strayReads;
  return () => strayReads !== before;
}

import { computed, type ReadonlySignal } from "@preact/signals";
import type { PageMeta } from "@wayside/core";
import { deepEqualBy, type Host, isSameText, type Match, outletsOf } from "@wayside/core/internal";
import { isValidElement } from "preact";
import { useScope } from "../hooks/use-scope.js";
import { type Hydration, useHydration, usePasses } from "../routing/passes.js";
import { showsOn } from "../routing/shows.js";

/** A page on screen. */
export interface PageMatch {
  /** The path routed up to and including it, which is where a breadcrumb leads. */
  readonly path: string;
  /** Its named parameters and those of its ancestors. */
  readonly params: Readonly<Record<string, unknown>>;
  /** What its loader gave. */
  readonly data: unknown;
  /** Its `meta` option. */
  readonly meta: PageMeta | undefined;
}

function toPageMatch({ routed, params, entry }: Match, data: unknown): PageMatch {
  const { meta } = (entry?.value ?? {}) as Partial<PageMatch>;
  return { path: routed.path || "/", params, data, meta };
}

function pagesOn(host: Host): PageMatch[] {
  return [...outletsOf(host.router ?? host)]
    .flatMap(({ shown, result }) =>
      shown?.host === host && result?.status === "ready" ? { shown, result } : [],
    )
    .sort((a, b) => a.shown.depth - b.shown.depth)
    .map(({ shown, result }) => toPageMatch(shown, result.data));
}

/** Whether two values are the same, or are a function or an element that was written again. */
function isRewritten(a: unknown, b: unknown): boolean {
  if (!isValidElement(a) || !isValidElement(b)) return isSameText(a, b);
  return a === b || (a.type === b.type && deepEqualBy(isRewritten, a.props, b.props));
}

/** A component may both use the matches and write the table, so being made anew must not count as a change. */
function isSamePage(a: PageMatch, b: PageMatch | undefined): boolean {
  const describe = (page?: PageMatch): unknown[] => [
    page?.path,
    page?.data,
    page?.meta,
    `${Object.entries(page?.params ?? {})}`,
  ];
  return deepEqualBy(isRewritten, describe(a), describe(b));
}

const known = /* @__PURE__ */ new WeakMap<Host, ReadonlySignal<PageMatch[]>>();

function watchPages(host: Host, { matches, dataOf }: Partial<Hydration> = {}): ReadonlySignal<PageMatch[]> {
  const shows = showsOn(host);
  // What stands above the views must adopt the server's DOM before they have shown anything.
  let expected = matches?.map((match) => toPageMatch(match, dataOf?.(match)));
  if (expected) {
    queueMicrotask(() => {
      expected = undefined;
      host.onShow?.();
    });
  }
  let last: PageMatch[] = [];
  return computed(() => {
    void shows.value;
    const pages = expected ?? pagesOn(host);
    if (pages.length !== last.length || !pages.every((page, index) => isSamePage(page, last[index])))
      last = pages;
    return last;
  });
}

/** The pages on screen, outermost first. It works anywhere inside the provider, also above the views. */
export function useMatches(): readonly PageMatch[] {
  const { host } = useScope("useMatches").peek();
  const hydration = useHydration();
  const pages = known.get(host) ?? watchPages(host, hydration);
  known.set(host, pages);
  const { value } = pages;
  // The views after this component have yet to be rendered.
  usePasses()?.checks.push(() => pages.peek() === value);
  return value;
}

import { computed, type ReadonlySignal } from "@preact/signals";
import type { PageMeta } from "@wayside/core";
import {
  deepEqualBy,
  type Host,
  isRewrittenMatch,
  isSameText,
  type Match,
  viewsOf,
} from "@wayside/core/internal";
import { isValidElement } from "preact";
import { useScope } from "../1-small/hooks/use-scope.js";
import { copyMembers } from "../1-small/routing/copy-element.js";
import { showsOn } from "../1-small/routing/shows.js";
import { isStringRender } from "../1-small/routing/stage.js";
import { follow } from "../2-reactive/follow.js";
import { type Stage, useStage } from "./stage.js";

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

/** The match of a page on screen, with its data. */
type Shown = [match: Match, data: unknown];

function toPageMatch([match, data]: Shown): PageMatch {
  const meta = (match.entry?.value as Partial<PageMatch> | undefined)?.meta;
  return { path: match.routed.path || "/", params: match.params, data, meta };
}

function pagesOn(host: Host): Shown[] {
  return [...viewsOf(host.router ?? host)]
    .filter((view) => view.shown?.host === host && view.result?.status === "ready")
    .map((view): Shown => [view.shown as Match, view.result?.data])
    .sort((a, b) => a[0].depth - b[0].depth);
}

/** Whether two values are the same, or are a function or an element that was written again. */
function isRewritten(a: unknown, b: unknown): boolean {
  if (!isValidElement(a) || !isValidElement(b)) return isSameText(a, b);
  return a === b || (a.type === b.type && deepEqualBy(isRewritten, a.props, b.props));
}

/** A component may both use the matches and write the table, so being made anew must not count as a change. */
function isSamePage(next: Shown, last: Shown): boolean {
  const describe = (page: PageMatch): unknown[] => [
    page.path,
    page.data,
    page.meta,
    `${Object.entries(page.params)}`,
  ];
  const isSame = isRewrittenMatch(next[0], last[0]) ? isRewritten : Object.is;
  return deepEqualBy(isSame, describe(toPageMatch(next)), describe(toPageMatch(last)));
}

const known = /* @__PURE__ */ new WeakMap<Host, ReadonlySignal<PageMatch[]>>();

function watchPages(host: Host, { matches, dataOf }: Partial<Stage> = {}): ReadonlySignal<PageMatch[]> {
  const shows = showsOn(host);
  // What stands above the views must adopt the server's DOM before they have shown anything.
  let expected = matches?.map((match): Shown => [match, dataOf?.(match)]);
  if (expected) {
    queueMicrotask(() => {
      expected = undefined;
      host.onShow?.();
    });
  }
  let last: Shown[] = [];
  let given: PageMatch[] = [];
  return computed(() => {
    follow(shows);
    const pages = expected ?? pagesOn(host);
    if (pages.length !== last.length || !pages.every((page, index) => isSamePage(page, last[index] as Shown)))
      given = pages.map(toPageMatch);
    last = pages;
    return given;
  });
}

function withOwnElements(page: PageMatch): PageMatch {
  const { meta } = page;
  const hasElements = meta?.constructor === Object && Object.values(meta).some(isValidElement);
  return { ...page, ...copyMembers({ meta: hasElements ? copyMembers(meta) : meta }) };
}

/** The pages on screen, outermost first. It works anywhere inside the provider, also above the views. */
export function useMatches(): readonly PageMatch[] {
  if (process.env.NODE_ENV !== "production") useScope("useMatches");
  const { host } = useScope().peek();
  const stage = useStage();
  const pages = known.get(host) ?? watchPages(host, stage);
  known.set(host, pages);
  const { value } = pages;
  const passes = stage?.passes;
  // The views after this component have yet to be rendered.
  passes?.checks.push(() => pages.peek() === value);
  return isStringRender(passes) ? value.map(withOwnElements) : value;
}

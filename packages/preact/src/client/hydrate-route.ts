import type { RoutedContext, TableLike } from "@wayside/core";
import {
  admitMeanwhile,
  asPage,
  type Call,
  type CallHost,
  createMatch,
  entryBelow,
  type Match,
  type Page,
  resolveCode,
  restoreReads,
  rootMatch,
  splitUrl,
} from "@wayside/core/internal";
import { type ComponentChild, h, hydrate, render } from "preact";
import { removeServerHead } from "../1-small/head/server-head.js";
import { asComponent } from "../1-small/routing/lazy.js";
import { stageContext } from "../1-small/routing/stage.js";
import { replay } from "../3-pages/slow/replay.js";
import type { Stage } from "../3-pages/stage.js";
import type { View } from "../3-pages/view-props.js";
import { nameOf, type SavedLoad, type Serializer } from "./payload.js";
import { prepareMending, renderOver } from "./render-over.js";
import { takeServerPage } from "./server-page.js";

/** Options for `hydrateRoute`. */
export interface HydrateOptions {
  /** The table of the top view. The code of its pages and their declared `children` is fetched first. */
  routes?: TableLike<View>;
  /** The one that was given to `renderRoute`. */
  serializer?: Serializer;
}

/** The matches in `table` and down through declared `children`, as far as they are among `pages`. */
function followDeclared(parent: Match, table: TableLike | undefined, pages: string[]): Match[] {
  const match = createMatch(parent, table && entryBelow(parent, table));
  return pages.includes(nameOf(match))
    ? [match, ...followDeclared(match, (match.entry?.value as Page | undefined)?.children, pages)]
    : [];
}

async function fetchCode(match: Match): Promise<unknown> {
  const code = asPage(match.entry?.value)?.code;
  return code && resolveCode(code, {});
}

/**
 * Adopts the DOM that `renderRoute` made, with its loaders' data. Until the code of the pages in `routes`
 * and their declared `children` is there, the DOM is left alone and its links work as plain links.
 * Whatever else has to wait does so in place.
 */
export async function hydrateRoute(
  app: ComponentChild,
  element: Element,
  { routes, serializer }: HydrateOptions = {},
): Promise<void> {
  const [nodes, { url = "", status, path = "", pages = [""], loads = {} } = {}] = takeServerPage(element);
  const matches = followDeclared(rootMatch({}, { path: "", rest: path } as RoutedContext), routes, pages);
  await Promise.allSettled(matches.map(fetchCode));

  const hosts = new Set<CallHost>();
  /** Whether a loader has had to run, a guard has refused, or in the end the URL is another. */
  let hasDiffered = false;

  /** Whether the server's nodes are worth keeping for whatever has to wait. */
  let isHydrating = splitUrl(url).path === location.pathname;

  const beforeResume = (): void => queueMicrotask(prepareMending(element));

  function savedFor(match: Match): (SavedLoad & { isReplayed?: true }) | undefined {
    const [name, other] = Object.keys(loads).filter((key) => key.endsWith(` ${nameOf(match)}`));
    const saved = loads[name as string];
    // Where two views show one route, there is no telling whose data is whose.
    return other || (saved?.text && !serializer) ? undefined : saved;
  }

  function run(call: Call, work: () => unknown): unknown {
    if (call.kind === "guard") {
      const verdict = work();
      if (!(verdict instanceof Promise)) hasDiffered ||= verdict !== true;
      else if (hydration.matches && pages.includes(nameOf(call.match))) admitMeanwhile(call, verdict);
      return verdict;
    }
    const saved = savedFor(call.match);
    // A loader is called a second time if what it read on the server does not hold here.
    if (!saved || saved.isReplayed || (saved.reads.above && hasDiffered)) {
      hasDiffered = true;
      return work();
    }
    saved.isReplayed = true;
    for (const read of restoreReads(saved.reads, call.match)) call.reads.set(...read);
    return replay(saved, serializer);
  }

  // A page that has failed is not among those shown, though a view beside it may have shown one of its name.
  const shown = matches.filter((match) => (savedFor(match)?.status ?? "done") === "done");
  const hydration: Stage = {
    matches: url === location.pathname + location.search ? shown : undefined,
    dataOf: (match) => replay(savedFor(match), serializer),
    prepare(host: CallHost, context): unknown {
      if (!host.codeFor) Object.assign(host, { run, isHydrating, beforeResume, codeFor: asComponent });
      hosts.add(host);
      return context;
    },
  };
  const root = h(stageContext.Provider, { value: hydration }, app);

  // Preact's `hydrate` trusts every attribute, so it is only for a page that must come out the same.
  const isKnown = status === 200 && hydration.matches?.length === pages.length;
  const isSame = isKnown && !location.hash && history.state?.wayside?.state === undefined;
  if (isSame) hydrate(root, element);
  else renderOver(root, element, nodes);
  isHydrating = false;
  if (isSame && hasDiffered) {
    render(null, element);
    for (const node of nodes) node.remove();
    render(root, element);
  }
  hasDiffered ||= !hydration.matches;
  hydration.matches = undefined;

  for (const host of hosts) {
    await host.router?.settled();
    host.run = undefined;
  }
  if (hasDiffered) removeServerHead();
}

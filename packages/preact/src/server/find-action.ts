import { asPage, createMatch, entryBelow, type Match, type Page } from "@wayside/core/internal";
import type { OpenRender, RenderRequest } from "./open-render.js";
import { type RenderedPage, runPasses } from "./render-page.js";

/** Opens a render of the request, with `own` on top of what every one has. */
export type Open = (own?: Partial<RenderRequest>) => OpenRender;

/** The page that `page` made for a match, if it did. */
export function pageAt(match: Match | undefined): Page | undefined {
  const value = match?.entry?.value;
  return asPage(value) === value ? (value as Page | undefined) : undefined;
}

/** Whether the route of a match leaves nothing of any path for a view inside it. */
function isLast(match: Match | undefined): boolean {
  return (match?.entry?.route as { children?: boolean } | undefined)?.children === false;
}

/** Whether declared `children` lead from `match` to a page that has an action and takes the whole path. */
function leadsToAction(match: Match): boolean {
  const page = pageAt(match);
  const below = page?.children && entryBelow(match, page.children);
  return below ? leadsToAction(createMatch(match, below)) : !!page?.action && !page.children && isLast(match);
}

/** An undeclared view is found only by loading and rendering the page around it. Other pages need neither. */
const guardsOnly: Partial<RenderRequest> = {
  skips: ({ kind, match }) => kind === "load" && leadsToAction(match),
  inspect: ({ shown }, result) =>
    result?.status === "ready" && leadsToAction(shown as Match) ? { ...result, value: undefined } : result,
};

/** The match of the deepest page. Of those side by side, it is one with an action. */
function deepestPage({ runner }: OpenRender): Match | undefined {
  const pages = runner.verdict.ready.flatMap(({ shown }) => (shown && pageAt(shown) ? shown : []));
  const depth = Math.max(...pages.map((match) => match.depth));
  return pages.find((match) => match.depth === depth && pageAt(match)?.action);
}

/** The page whose action is to run, with the render that has admitted the request to it. */
export interface Admitted {
  readonly render: OpenRender;
  readonly match: Match;
}

/**
 * Takes a POST through every guard on the way to its page. If one does not admit it, or there is no action, this
 * gives the status or the redirect to answer with.
 */
export async function findAction(open: Open): Promise<Admitted | RenderedPage> {
  let render = open({ isStreamed: true, showsErrors: false, ...guardsOnly });
  let answer = await runPasses(render);
  // A component that reads `useMatches` may have missed the data that was left out, and an Await may hide a view.
  const isInDoubt =
    typeof answer === "string"
      ? render.hasPending && !render.runner.verdict.ready.some(({ shown }) => isLast(shown))
      : answer.errors && !render.runner.verdict.errors.length;
  if (isInDoubt) {
    render = open({ isStreamed: false, showsErrors: false });
    answer = await runPasses(render);
  }
  if (typeof answer !== "string") return answer;

  const { verdict } = render.runner;
  const status = verdict.status();
  const match = status === 200 && deepestPage(render);
  if (match) return { render, match };
  return { html: "", script: "", status: status === 200 ? 405 : status, errors: [...verdict.errors] };
}

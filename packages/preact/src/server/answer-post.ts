import { HttpError } from "@wayside/core";
import { Interruption, type Match } from "@wayside/core/internal";
import type { Serializer } from "../client/payload.js";
import { nameOf } from "../client/payload.js";
import type { Exchange } from "./exchange.js";
import { findAction, type Open, pageAt } from "./find-action.js";
import { readForm } from "./read-post.js";
import { type RenderedPage, renderPage } from "./render-page.js";
import { runAction } from "./run-action.js";
import { disguise } from "./save.js";

interface PostOptions {
  maxBody: number;
  serializer?: Serializer;
}

/** A POST from top to bottom: the guards, the form, the action, and then the page. */
export async function answerPost(
  request: Request,
  exchange: Exchange,
  open: Open,
  { maxBody, serializer }: PostOptions,
): Promise<RenderedPage> {
  const found = await findAction(open);
  if ("status" in found) {
    if (found.redirect || found.status === 405) return found;
    for (const error of found.errors ?? []) exchange.report(error);
    // The page says why, but must not pass for a success if its guard has changed its mind since.
    const page = await renderPage(open(), serializer);
    return page.status === 200 ? found : { ...page, errors: found.errors?.length ? [] : page.errors };
  }

  const data = await readForm(request, maxBody, exchange.work);
  if (exchange.isLate || exchange.isClosed) throw new HttpError(408);
  if (typeof data === "number") throw new HttpError(data);

  const posted = await runAction(found, data);
  if (typeof posted === "string") return { html: "", script: "", status: 303, redirect: posted };

  const { status, value, match } = posted;
  if (status === "failed") exchange.report(value);
  const isNotFound = value instanceof Interruption;
  const outcome = status === "done" ? { result: value } : { error: isNotFound ? value : disguise(value) };
  // A table that is written inside a component has another function for the action in each pass.
  const isPosted = (action: unknown, at: Match | undefined): boolean =>
    !!at && ((pageAt(at)?.action === action && nameOf(at) === nameOf(match)) || isPosted(action, at.parent));
  const render = open({
    posted: (action, at) => (action === pageAt(match)?.action || isPosted(action, at) ? outcome : undefined),
  });
  return renderPage(render, serializer, posted);
}

import { HttpError } from "@wayside/core";
import { Interruption, type Match, saveReads } from "@wayside/core/internal";
import type { Outcome } from "../3-pages/slow/members.js";
import { nameOf, type Serializer } from "../client/payload.js";
import type { Exchange } from "./exchange.js";
import { type Admitted, findAction, type Open, pageAt } from "./find-action.js";
import { readForm } from "./read-post.js";
import { type RenderedPage, renderPage, runPasses } from "./render-page.js";
import { runAction } from "./run-action.js";
import { disguise, saveOutcome } from "./save.js";
import { statusFor } from "./verdict.js";

interface PostOptions {
  maxBody: number;
  serializer?: Serializer;
}

/** The payload's names for an action. `useAction` asks by the first page that it finds with that function. */
function namesOf({ render, match }: Admitted): string[] {
  return render.runner.verdict.ready
    .map(({ shown }) => shown as Match)
    .filter((other) => pageAt(other)?.action === pageAt(match)?.action)
    .map((other) => ` ${nameOf({ ...other, depth: -other.depth })}`);
}

/** The page after its action, with fresh data and with how the action ended. */
async function renderAfter(
  admitted: Admitted,
  outcome: Outcome,
  open: Open,
  serializer?: Serializer,
): Promise<RenderedPage> {
  const { status, value } = outcome;
  const names = namesOf(admitted);
  const saved = {
    reads: saveReads(new Map(), admitted.match),
    ...saveOutcome(outcome, admitted.match, serializer),
  };
  const isNotFound = value instanceof Interruption;

  const render = open({
    dataOf(match): unknown {
      if (!names.includes(` ${nameOf(match)}`)) return;
      if (status === "done") return value;
      throw isNotFound ? value : disguise(value);
    },
  });
  // A form in a layout is rendered before the page whose action it uses, so it needs one pass more.
  const first = await runPasses(render);
  if (typeof first !== "string") return first;
  const page = await renderPage(render, serializer, Object.fromEntries(names.map((name) => [name, saved])));
  if (status === "done" || page.status >= 500 || page.redirect) return page;
  return { ...page, status: isNotFound ? 404 : statusFor([value]) };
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
    // The page says why, but must not pass for a success if its guard has changed its mind since.
    const page = await renderPage(open(), serializer);
    return page.status === 200 ? found : page;
  }

  const data = await readForm(request, maxBody, exchange.work);
  if (exchange.isLate || exchange.isClosed) throw new HttpError(408);
  if (typeof data === "number") throw new HttpError(data);

  const outcome = await runAction(found, data);
  if (typeof outcome === "string") return { html: "", script: "", status: 303, redirect: outcome };
  if (outcome.status === "failed" && !(outcome.value instanceof Interruption)) exchange.report(outcome.value);
  return renderAfter(found, outcome, open, serializer);
}

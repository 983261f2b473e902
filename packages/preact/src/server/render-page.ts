import { HttpError } from "@wayside/core";
import type { Match, RootAttributes, Tag } from "@wayside/core/internal";
import { combine } from "../1-small/head/tags.js";
import { SERVER_MARK } from "../1-small/routing/server-mark.js";
import { type Outcome, slowMembers } from "../3-pages/slow/members.js";
import type { Part } from "../3-pages/slow/parts.js";
import type { SavedOutcome } from "../3-pages/slow/saved.js";
import { checksumOf, type Payload, type Serializer } from "../client/payload.js";
import { settleMarks } from "./marks.js";
import type { OpenRender } from "./open-render.js";
import { saveLoads, saveOutcome } from "./save.js";
import { payloadScript } from "./scripts.js";
import { type AssetLink, assetsShown, pagesShown } from "./shown.js";
import { statusFor } from "./verdict.js";

/** A page whose head is still in parts. With no `script`, there is only a status to answer with. */
export interface RenderedPage {
  html: string;
  script: string;
  status: number;
  redirect?: string;
  title?: string;
  tags?: Tag[];
  rootAttributes?: RootAttributes;
  assets?: AssetLink[];
  /** What has gone wrong, with whatever was not expected first. */
  errors?: unknown[];
  /** What is to follow the page, in the order of the payload's numbers, with the match of each one's loader. */
  streamed?: Map<Part, Match>;
}

function unexpectedFirst(errors: unknown[]): unknown[] {
  return errors.sort((a, b) => Number(a instanceof HttpError) - Number(b instanceof HttpError));
}

/** Makes the passes. Gives the app's HTML, or the answer if there is no page to show. */
export async function runPasses(render: OpenRender): Promise<string | RenderedPage> {
  const { runner } = render;
  try {
    const html = await runner.run();
    if (!render.redirect) return html;
  } catch (error) {
    const { errors: known } = runner.verdict;
    // A view with no `error` throws what its page failed with, in disguise.
    const isKnown = known.length && (error instanceof HttpError || statusFor(known) === 500);
    const errors = unexpectedFirst(isKnown ? [...known] : [error]);
    if (!render.redirect) return { html: "", script: "", status: statusFor(errors), errors };
  }
  return { html: "", script: "", ...render.redirect };
}

/** Renders an app, and saves what a browser needs to hydrate it. It rejects if data cannot be serialised. */
export async function renderPage(
  render: OpenRender,
  serializer: Serializer | undefined,
  posted?: Payload["loads"],
): Promise<RenderedPage> {
  const { runner, names, url, request } = render;
  const { verdict } = runner;
  const rendered = await runPasses(render);
  if (typeof rendered !== "string") return rendered;

  for (const { holders, value } of request.isStreamed ? [] : names.keys()) {
    for (const [, promise] of holders.size ? slowMembers(value) : [])
      await request.work.partFor(promise)?.ended;
  }

  const errors = unexpectedFirst([...verdict.errors]);
  const streamed = new Map<Part, Match>();
  function savePart(promise: unknown, match: Match): SavedOutcome | number {
    const part = request.work.partFor(promise) as Part;
    if (request.isStreamed) return [...streamed.set(part, match).keys()].indexOf(part);
    const outcome = part.outcome as Outcome;
    if (outcome.status === "failed") errors.push(outcome.value);
    return saveOutcome(outcome, match, serializer);
  }

  const status = verdict.status();
  // Preact's own `hydrate` corrects nothing, and that is all that a small app has.
  const html = settleMarks(rendered, runner.hasSmallView);
  const script = payloadScript({
    version: 1,
    url,
    status,
    checksum: checksumOf(html),
    loads: Object.assign(saveLoads(names, serializer, savePart), posted),
    path: verdict.outlets[0]?.current?.location?.path,
    pages: pagesShown(runner),
  });
  return {
    html: runner.hasSmallView ? `${html}<!--${SERVER_MARK}-->` : html,
    status,
    script,
    ...combine(runner.heads),
    assets: assetsShown(runner),
    errors,
    streamed,
  };
}

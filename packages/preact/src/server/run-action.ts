import type { Router, Target } from "@wayside/core";
import { Interruption, paramsFor } from "@wayside/core/internal";
import { type Outcome, outcomeOf } from "../3-pages/slow/members.js";
import { within } from "./active-render.js";
import { type Admitted, pageAt } from "./find-action.js";

/** Runs a page's action. Gives how it ended, or the address that it redirects to. */
export async function runAction({ render, match }: Admitted, data: FormData): Promise<Outcome | string> {
  const { context } = match.host;
  const router = match.host.router as Router;
  const controller = new AbortController();
  const args = { ...paramsFor(match), context, router, signal: controller.signal };

  const running = within(render.runner, async () => pageAt(match)?.action?.(data, args as never));
  const { status, value } = await outcomeOf(render.request.work.race(running, controller));
  // `redirect()` and `notFound()` mean the same whether they are thrown or returned.
  if (!(value instanceof Interruption))
    return (status === "done" && render.redirect?.redirect) || { status, value };
  if (value.to === undefined) return { status: "failed", value };
  try {
    return value.leave ? `${value.to}` : router.href(value.to as Target);
  } catch (refusal) {
    return { status: "failed", value: refusal };
  }
}

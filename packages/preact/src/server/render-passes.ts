import type { Host, Router } from "@wayside/core";
import { type ComponentChild, h, type JSX } from "preact";
import { renderToStringAsync } from "preact-render-to-string";
import { fail } from "../diagnostics.js";
import { type Passes, passesContext } from "../routing/passes.js";
import { type Render, rendersByRouter, within } from "./active-render.js";
import { createKeeper, type Keeper } from "./keeper.js";
import { createVerdict, type Verdict } from "./verdict.js";

/** Each of the 100 views that may be nested can need one pass to discover and one to load. */
const MAX_PASSES = 250;

/** What differs between a server's passes and a browser's. */
interface Side extends Pick<Passes, "createRouter">, Pick<Render, "request"> {
  prepare(host: Host): void;
  disguise(error: unknown): unknown;
  /** Whether there is no point in going on. */
  isOver?(): boolean;
}

/** An app that is being rendered in passes. */
export interface PassRunner extends Render {
  readonly keeper: Keeper;
  readonly verdict: Verdict;
  readonly routers: Set<Router>;
  /** Begins a pass and gives the element to render for it. */
  startPass(): JSX.Element;
  /** Renders to a string again and again, until no view is waiting. */
  run(): Promise<string>;
  /** Leaves the providers and views to themselves from now on. */
  end(close: "unused" | "all"): void;
}

export function createPassRunner(app: ComponentChild, side: Side): PassRunner {
  const keeper = createKeeper();
  const verdict = createVerdict(side.disguise);
  const routers = new Set<Router>();
  const awaited = new Set<Promise<unknown>>();
  let isFinal = true;
  let hasEnded = false;

  const passes: Passes = {
    createRouter: side.createRouter,
    keep: (create, owner) => (hasEnded ? create() : keeper.keep(create, owner)),
    prepare(host): void {
      if (hasEnded) return;
      routers.add(host.router as Router);
      if (side.request) rendersByRouter.set(host.router as Router, runner);
      side.prepare(host);
    },
    inspect(outlet, props): void {
      if (!hasEnded && !verdict.inspect(outlet, props)) isFinal = false;
    },
  };

  function startPass(): JSX.Element {
    isFinal = true;
    keeper.startPass();
    verdict.startPass();
    return h(passesContext.Provider, { value: passes }, app);
  }

  async function run(): Promise<string> {
    for (let count = 0; count < MAX_PASSES; count++) {
      const html = await within(runner, () => renderToStringAsync(startPass()));
      if (isFinal || hasEnded || side.isOver?.()) return html;

      await Promise.allSettled(awaited);
      awaited.clear();
      for (const router of routers) await router.settled();
      if (hasEnded || side.isOver?.()) return html;
    }
    return fail("never-settled");
  }

  const runner: PassRunner = {
    request: side.request,
    keeper,
    verdict,
    routers,
    startPass,
    run,
    waitFor(work): void {
      isFinal = false;
      awaited.add(work);
    },
    end(close): void {
      hasEnded = true;
      keeper.close(close);
    },
  };
  return runner;
}

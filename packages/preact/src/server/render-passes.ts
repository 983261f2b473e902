import type { Router } from "@wayside/core";
import { type Call, type CallHost, deepEqualBy, type Outlet, type Result } from "@wayside/core/internal";
import { type ComponentChild, h, type JSX } from "preact";
import { renderToString, renderToStringAsync } from "preact-render-to-string";
import { copyElement } from "../1-small/routing/copy-element.js";
import { stageContext } from "../1-small/routing/stage.js";
import type { Passes, Stage } from "../3-pages/stage.js";
import { SUSPENSE_MARKER } from "../client/payload.js";
import { fail } from "../diagnostics.js";
import { type Render, rendersByRouter, watchStrayReads, within } from "./active-render.js";
import { createKeeper, type Keeper, type Owner } from "./keeper.js";
import { mayBeAwaited } from "./marks.js";
import { SmallView } from "./small-view.js";
import { createVerdict, type Verdict } from "./verdict.js";

/** Each of the 100 views that may be nested can need one pass to discover and one to load. */
const MAX_PASSES = 250;

/** An app that makes its promises as it renders will suspend in every pass, so this is tried only so often. */
const MAX_REPEATS = 4;

/** Each pass runs the hooks afresh, so a function or an instance of a class is taken for the last one's. */
function isMadeAgain(a: unknown, b: unknown): boolean {
  const kind = a?.constructor;
  const isData = Object(a) !== a || [Object, Array, Date].includes(kind as never);
  return isData ? Object.is(a, b) : kind === b?.constructor;
}

/** What differs between a server's passes and a browser's. */
export interface Side
  extends Pick<Stage, "createRouter" | "dataOf">,
    Pick<Passes, "mark" | "awaited" | "disguise">,
    Pick<Render, "request"> {
  /** Sets up a host, and gives the context for its guards and loaders. */
  prepare(host: CallHost, context: unknown): unknown;
  /** Runs a guard or loader, or stands in for it. */
  run(call: Call, work: () => unknown): unknown;
  /** Sees each view's outlet in each pass, with what it is about to show, and gives what it should show. */
  inspect?(outlet: Outlet, result: Result | undefined): Result | undefined;
  /** Whether an error from a component is for the nearest view's `error`, as it is in a browser. */
  readonly showsErrors?: boolean;
  /** Wraps the rendering of each pass. */
  aroundPass?(render: () => Promise<string>): Promise<string>;
  /** Forgets whatever came of a pass that cannot be trusted. */
  discardPass(hasLostSpots: boolean): void;
  /** Whether there is no point in going on. */
  isOver?(): boolean;
}

/** An app that is being rendered in passes. */
export interface PassRunner extends Render, Pick<Passes, "heads" | "components" | "checks"> {
  /** Whether it has waited for something that no view knows of, such as an auth model. */
  hasWaited?: boolean;
  hasSmallView?: boolean;
  readonly keeper: Keeper;
  readonly verdict: Verdict;
  /** The host of each provider. */
  readonly hosts: Set<CallHost>;
  /** As `waitFor`, for what a browser will not have to wait for. */
  repeatAfter(work: Promise<unknown>): void;
  /** Begins a pass and gives the element to render for it. */
  startPass(): JSX.Element;
  /** Renders to a string again and again, until no view is waiting. */
  run(): Promise<string>;
  /** Ends the passes. In a browser, that leaves the providers and views to themselves. */
  end(close: "unused" | "all"): void;
}

export function createPassRunner(app: ComponentChild, side: Side): PassRunner {
  const keeper = createKeeper();
  const verdict = createVerdict(side.disguise);
  const hosts = new Set<CallHost>();
  const awaited = new Set<Promise<unknown>>();
  let isFinal = true;
  /** How many providers and views have asked for their spot in this pass. */
  let asked = 0;
  /** The HTML of the last pass that had to be made again. */
  let suspended = "";

  const passes: Passes = {
    heads: [],
    components: [],
    checks: [],
    inspect(outlet, props): Result | undefined {
      const found = verdict.inspect(outlet, props);
      const result = side.inspect ? side.inspect(outlet, found) : found;
      isFinal &&= !!result;
      const isLazy = result?.status === "ready" && !!result.value && mayBeAwaited(outlet);
      return isLazy && side.mark ? { ...result, value: side.mark(result.value) } : result;
    },
    mark: side.mark,
    awaited: side.awaited,
    disguise: side.disguise,
  };

  const stage: Stage = {
    passes,
    View(props): JSX.Element {
      runner.hasSmallView = true;
      return h(SmallView, props);
    },
    createRouter: side.createRouter,
    dataOf: side.dataOf,
    keep<Value>(create: () => Value, owner: unknown): Value {
      asked++;
      return keeper.keep(create, owner as Owner);
    },
    prepare(host: CallHost, given): unknown {
      if (!stage.passes && !side.request) return given;
      const context = side.prepare(host, given);
      // A context that is written inline is new in each pass, and must not start everything again.
      if (hosts.has(host)) return host.context;
      hosts.add(host);
      if (side.request) rendersByRouter.set(host.router as Router, runner);
      host.inPasses = true;
      host.isSameInputs = (a, b) => deepEqualBy(isMadeAgain, a, b);
      host.run = (call, work) => within(runner, () => side.run(call, work));
      return context;
    },
  };

  function startPass(): JSX.Element {
    isFinal = true;
    passes.heads.length = passes.components.length = passes.checks.length = 0;
    keeper.startPass();
    verdict.startPass();
    return h(stageContext.Provider, { value: stage }, copyElement(app));
  }

  /**
   * Renders one pass, or gives nothing if it should be made again. What is rendered after a component has
   * suspended comes out of order and outside `within`, and the next pass will not have to wait for it.
   */
  async function renderPass(mayRepeat: boolean): Promise<string | undefined> {
    const hasStrayed = watchStrayReads();
    let askedAtOnce = 0;
    const render = (): Promise<string> => {
      const rendering = within(runner, async () => renderToStringAsync(startPass()));
      askedAtOnce = asked;
      return rendering;
    };
    const rendering = side.aroundPass ? side.aroundPass(render) : render();
    const html = await rendering.catch(() => "");

    const hasLostSpots = asked !== askedAtOnce;
    if (!mayRepeat || !(hasLostSpots || hasStrayed() || html.search(SUSPENSE_MARKER) >= 0)) {
      // The marks around what has suspended let a browser keep all its nodes, if it suspends there too.
      return html && html === suspended.replace(/<!--\/?\$s-->/g, "") ? suspended : rendering;
    }
    suspended = html;
    side.discardPass(hasLostSpots);
    if (hasLostSpots) keeper.forgetSpots();
  }

  async function run(): Promise<string> {
    const isOver = (): boolean => !stage.passes || !!side.isOver?.();
    for (let count = 0, repeats = 0; count < MAX_PASSES; count++) {
      if (isOver()) return "";
      let html: string | undefined;
      try {
        html = await renderPass(repeats < MAX_REPEATS);
      } catch (error) {
        if (!side.showsErrors || !verdict.blame(error)) throw error;
        continue;
      }
      if (html === undefined) repeats++;
      // A view that this pass did not reach is not on screen, and its data is not sent.
      else if (isFinal) keeper.close("unused");
      isFinal &&= passes.checks.every((check) => check());
      if (html === "" && !renderToString(h("i", null))) fail("old-renderer");
      if ((html !== undefined && isFinal) || isOver()) return html ?? "";

      if (awaited.size) await Promise.allSettled(awaited);
      awaited.clear();
      for (const { router } of hosts) await router?.settled();
    }
    return fail("never-settled");
  }

  function repeatAfter(work: Promise<unknown>): void {
    isFinal = false;
    awaited.add(work);
  }

  const runner: PassRunner = {
    request: side.request,
    heads: passes.heads,
    components: passes.components,
    checks: passes.checks,
    keeper,
    verdict,
    hosts,
    startPass,
    run,
    repeatAfter,
    waitFor(work): void {
      runner.hasWaited = true;
      repeatAfter(work);
    },
    end(close): void {
      stage.passes = stage.keep = undefined;
      keeper.close(close);
      // On a server, a component that has suspended may yet be rendered, and must start nothing of its own accord.
      for (const host of side.request ? [] : hosts) host.inPasses = host.isSameInputs = host.run = undefined;
    },
  };
  return runner;
}

import { type ComponentChild, h, type JSX } from "preact";
import { renderToString, renderToStringAsync } from "preact-render-to-string";
import { copyElement } from "../1-small/routing/copy-element.js";
import { stageContext } from "../1-small/routing/stage.js";
import { SUSPENSE_MARKER } from "../client/payload.js";
import { fail } from "../diagnostics.js";
import { watchStrayReads, within } from "./active-render.js";
import { createKeeper } from "./keeper.js";
import { createPassStage, type PassState, type Side } from "./pass-stage.js";
import { createVerdict } from "./verdict.js";

/** Each of the 100 views that may be nested can need one pass to discover and one to load. */
const MAX_PASSES = 250;

/** An app that makes its promises as it renders will suspend in every pass, so this is tried only so often. */
const MAX_REPEATS = 4;

/** An app that is being rendered in passes. */
export interface PassRunner extends PassState {
  /** Whether it has waited for something that no view knows of, such as an auth model. */
  hasWaited?: boolean;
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
  const awaited = new Set<Promise<unknown>>();
  /** The HTML of the last pass that had to be made again. */
  let suspended = "";

  function startPass(): JSX.Element {
    runner.isFinal = true;
    runner.heads.length = runner.components.length = runner.checks.length = 0;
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
      askedAtOnce = runner.asked;
      return rendering;
    };
    const rendering = side.aroundPass ? side.aroundPass(render) : render();
    const html = await rendering.catch(() => "");

    const hasLostSpots = runner.asked !== askedAtOnce;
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
      else if (runner.isFinal) keeper.close("unused");
      runner.isFinal &&= runner.checks.every((check) => check());
      if (html === "" && !renderToString(h("i", null))) fail("old-renderer");
      if ((html !== undefined && runner.isFinal) || isOver()) return html ?? "";

      if (awaited.size) await Promise.allSettled(awaited);
      awaited.clear();
      for (const { router } of runner.hosts) await router?.settled();
    }
    return fail("never-settled");
  }

  function repeatAfter(work: Promise<unknown>): void {
    runner.isFinal = false;
    awaited.add(work);
  }

  const runner: PassRunner = {
    request: side.request,
    heads: [],
    components: [],
    checks: [],
    keeper,
    verdict,
    hosts: new Set(),
    isFinal: true,
    asked: 0,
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
      for (const host of side.request ? [] : runner.hosts)
        host.inPasses = host.isSameInputs = host.run = undefined;
    },
  };
  const stage = createPassStage(side, runner);
  return runner;
}

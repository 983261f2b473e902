import type { Router } from "@wayside/core";
import { type Call, type CallHost, deepEqualBy, type Outlet, type Result } from "@wayside/core/internal";
import { h, type JSX } from "preact";
import type { Passes, Stage } from "../3-pages/stage.js";
import { type Render, rendersByRouter, within } from "./active-render.js";
import type { Keeper, Owner } from "./keeper.js";
import { mayBeAwaited } from "./marks.js";
import { SmallView } from "./small-view.js";
import type { Verdict } from "./verdict.js";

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

/** What the stage notes of the passes, for whoever makes them. */
export interface PassState extends Render, Pick<Passes, "heads" | "components" | "checks"> {
  readonly keeper: Keeper;
  readonly verdict: Verdict;
  /** The host of each provider. */
  readonly hosts: Set<CallHost>;
  /** Whether nothing in this pass is waiting. */
  isFinal: boolean;
  /** How often providers and views have asked for their spot. */
  asked: number;
  hasSmallView?: boolean;
}

/** Each pass runs the hooks afresh, so a function or an instance of a class is taken for the last one's. */
function isMadeAgain(a: unknown, b: unknown): boolean {
  const kind = a?.constructor;
  const isData = Object(a) !== a || [Object, Array, Date].includes(kind as never);
  return isData ? Object.is(a, b) : kind === b?.constructor;
}

/** What providers and views are given while an app is rendered in passes. */
export function createPassStage(side: Side, state: PassState): Stage {
  const { keeper, verdict, hosts, heads, components, checks } = state;
  const passes: Passes = {
    heads,
    components,
    checks,
    inspect(outlet, props): Result | undefined {
      const found = verdict.inspect(outlet, props);
      const result = side.inspect ? side.inspect(outlet, found) : found;
      state.isFinal &&= !!result;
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
      state.hasSmallView = true;
      return h(SmallView, props);
    },
    createRouter: side.createRouter,
    dataOf: side.dataOf,
    keep<Value>(create: () => Value, owner: unknown): Value {
      state.asked++;
      return keeper.keep(create, owner as Owner);
    },
    prepare(host: CallHost, given): unknown {
      if (!stage.passes && !side.request) return given;
      const context = side.prepare(host, given);
      // A context that is written inline is new in each pass, and must not start everything again.
      if (hosts.has(host)) return host.context;
      hosts.add(host);
      if (side.request) rendersByRouter.set(host.router as Router, state);
      host.inPasses = true;
      host.isSameInputs = (a, b) => deepEqualBy(isMadeAgain, a, b);
      host.run = (call, work) => within(state, () => side.run(call, work));
      return context;
    },
  };

  return stage;
}

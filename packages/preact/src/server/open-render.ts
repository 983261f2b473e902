import { createMemoryRouter, type Router, type Target, WaysideError } from "@wayside/core";
import {
  type AddressOptions,
  type Call,
  callsOf,
  followRedirect,
  type Host,
  type Outlet,
  splitUrl,
} from "@wayside/core/internal";
import type { ComponentChild } from "preact";
import { type Outcome, outcomeOf } from "../3-pages/slow/members.js";
import { openRequests } from "./active-render.js";
import { withMarks } from "./marks.js";
import type { Side } from "./pass-stage.js";
import { createPassRunner, type PassRunner } from "./render-passes.js";
import { disguise } from "./save.js";
import type { Work } from "./work.js";

/** What to render, and how. */
export interface RenderRequest extends Pick<Side, "showsErrors" | "inspect" | "dataOf"> {
  /** A path with its query, or an absolute URL. */
  readonly address: string;
  readonly context: unknown;
  readonly work: Work;
  /** Whether slow data is left to follow the page. */
  readonly isStreamed?: boolean;
  /** Whether a loader is to be left out, as if it had given nothing. */
  skips?(call: Call): boolean;
}

/** An app at one address on a server, from before its first pass until it is closed. */
export interface OpenRender {
  readonly request: RenderRequest;
  readonly runner: PassRunner;
  /** The path and query of the address. */
  readonly url: string;
  /** What the browser will call each call of a loader. */
  readonly names: Map<Call, string>;
  /** Where a page has sent the visitor. */
  redirect?: { status: number; redirect: string };
  /** Whether an Await has shown its `pending`. */
  hasPending?: boolean;
  close(): void;
}

/** A router at the request's address, or the status that refuses it. */
function readRequest(url: string): Router | number {
  try {
    return /^(\/|https?:\/\/)/i.test(url) ? createMemoryRouter({ url }) : 400;
  } catch (error) {
    return (error as WaysideError).code === "url-too-long" ? 414 : 400;
  }
}

/** Gets an app ready to be rendered for a request, or gives the status that refuses its address. */
export function openRender(app: ComponentChild, request: RenderRequest): OpenRender | number {
  const { address, work, isStreamed, showsErrors, dataOf, skips, inspect } = request;
  const baseless = readRequest(address);
  if (typeof baseless === "number") return baseless;

  const state: { context: unknown } = { context: request.context };
  const { path, search } = baseless.location.peek();
  const names = new Map<Call, string>();
  /** How the promises that Await was given have ended, other than those of loaders. */
  const ended = new Map<unknown, Outcome>();

  function sendTo(router: Router, to: Target, status = 302): void {
    const href = router.href(to);
    const [here, there] = [router.location.peek(), splitUrl(router.resolve(to) as string)];
    if (there.path !== here.path || there.search !== here.search) {
      render.redirect ??= { status, redirect: href };
    } else if (there.hash === here.hash) {
      throw new WaysideError("too-many-redirects", to);
    } else {
      // The browser would make this same request again, so the next pass goes to the fragment instead.
      runner.waitFor(Promise.resolve().then(() => followRedirect(router, to)));
    }
  }

  function prepare(host: Host, given: unknown): unknown {
    host.isStatic = true;
    host.redirect = (to, status = 302, isExternal) => {
      if (isExternal) render.redirect ??= { status, redirect: `${to}` };
      else sendTo(host.router as Router, to, status);
    };
    if (state.context === undefined) state.context = given;
    return state.context;
  }

  function createRouter({ base, rewrite }: AddressOptions): Router {
    const router =
      base || rewrite ? createMemoryRouter({ url: address, base, rewrite }) : (baseless as Router);
    // A page that navigates while it renders means to redirect, unless it stays where it is.
    router.block((to) => {
      if (to.url !== router.location.peek().url) sendTo(router, to.url);
      return true;
    });
    return router;
  }

  /** Names each call for the first view that holds it, as the browser will. */
  function nameCalls(outlet: Outlet): void {
    const { current } = outlet;
    for (const call of current ? callsOf(current.host.router ?? current.host) : []) {
      if (
        call.kind !== "load" ||
        names.has(call) ||
        ![...call.holders].some((holder) => holder.outlet === outlet)
      )
        continue;
      names.set(call, runner.keeper.nameOf(call.match, outlet));
    }
  }

  function awaited(promise: PromiseLike<unknown>): Outcome | undefined {
    // Even one that has settled by now is left for later, or the page would depend on who else is being served.
    if (isStreamed) {
      render.hasPending = true;
      return;
    }
    const part = work.partFor(promise);
    const outcome = part ? part.outcome : ended.get(promise);
    if (outcome) return outcome;
    // A promise that a component has made is another in the next pass, so this one has to wait for it.
    if (!part) throw outcomeOf(work.race(promise)).then((own) => ended.set(promise, own));
    runner.repeatAfter(part.ended);
  }

  const runner = createPassRunner(app, {
    request: state,
    createRouter,
    prepare,
    disguise,
    showsErrors,
    awaited,
    dataOf,
    mark: withMarks,
    run: (call, start) => (skips?.(call) ? undefined : work.run(call, start)),
    inspect(outlet, result) {
      nameCalls(outlet);
      return inspect ? inspect(outlet, result) : result;
    },
    discardPass(hasLostSpots) {
      render.redirect = undefined;
      if (hasLostSpots) names.clear();
    },
    isOver: () => !!render.redirect,
  });
  openRequests.add(runner);

  const render: OpenRender = {
    request,
    runner,
    url: path + search,
    names,
    close(): void {
      if (openRequests.delete(runner)) runner.end("all");
    },
  };
  return render;
}

import { type Loader, type PageArgs, type Router, revalidate } from "@wayside/core";
import {
  type CallHost,
  Interruption,
  leaveFor,
  opensHere,
  outletsOf,
  type Page,
  paramsFor,
  redirectSource,
} from "@wayside/core/internal";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { formOf, isNative, overrideOf, takeSubmit } from "../1-small/forms/submit.js";
import { useScope } from "../1-small/hooks/use-scope.js";
import { useRouter } from "../2-reactive/use-router.js";
import { warn } from "../diagnostics.js";
import { type Stage, useStage } from "./stage.js";

/** What an action is given beside its input. Its `signal` is aborted when its component is unmounted. */
export type ActionArgs<Params = Readonly<Record<string, unknown>>> = Pick<
  PageArgs<Params>,
  "params" | "paramsOf" | "context" | "signal" | "router"
>;

/** Options for `useAction`. */
export interface ActionOptions {
  /** The loaders to run again after a success, or `false` for none. All of them unless given. */
  revalidate?: boolean | readonly Loader[];
}

/** An action, with how its last run has gone. */
export interface Action<Input, Result> {
  /** For a form's `onSubmit`: runs the action with the form's data. */
  readonly submit: FormData extends Input ? (event: Event) => Promise<Result | undefined> : never;
  /** Runs the action, unless it is pending. It never rejects. */
  run(...input: undefined extends Input ? [input?: Input] : [input: Input]): Promise<Result | undefined>;
  /** Whether it is running, or the data that it changed is still to be shown. */
  readonly pending: boolean;
  readonly result: Result | undefined;
  /** What it threw. */
  readonly error: unknown;
}

interface State {
  result?: unknown;
  error?: unknown;
  pending?: true;
}

/** What one use of the hook was last given, and the controller of its run. */
interface Own {
  options: ActionOptions;
  action(input: never, args: ActionArgs<unknown>): unknown;
  controller?: AbortController;
}

/** How `action` ended on a server, while the page that answers its POST is being rendered or hydrated. */
function postedState(action: unknown, host: CallHost, stage: Stage | undefined): State {
  const known = [
    ...(stage?.matches ?? []),
    ...outletsOf(host.router as Router).map(({ current }) => current),
  ];
  const match = known.find((match) => (match?.entry?.value as Page | undefined)?.action === action);
  try {
    return { result: match && host.run && stage?.dataOf?.({ ...match, depth: -match.depth }) };
  } catch (error) {
    return { error };
  }
}

/**
 * Runs an action, follows its redirect and calls `refresh`, or throws what it failed with. If it is leaving the
 * document, `stayed` resolves if that stays, once its data is up to date.
 */
async function perform(
  router: Router,
  action: () => unknown,
  refresh: (isInPlace: boolean) => Promise<void>,
): Promise<{ result?: unknown; stayed?: Promise<void> }> {
  let hasLeft = false;
  const stopListening = router.onNavigate((to, from) => {
    // A guard that answers the action's own change, as of the user, is not the user's going elsewhere.
    hasLeft ||= redirectSource() !== "page" && (to.path !== from.path || to.kind !== "replace");
  });
  let result: unknown;
  try {
    result = await action();
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    result = error;
  } finally {
    stopListening();
  }

  const { path } = router.location.peek();
  if (result instanceof Interruption) {
    if (result.to === undefined) throw result;
    if (!hasLeft) {
      const departure = leaveFor(result, router);
      if (departure) return { stayed: departure.then(() => refresh(true)) };
      // What the blocker was protecting has just been saved.
      router.push(result.to, { force: true });
    }
    result = undefined;
  }
  // Before anything is rendered, so that the next page loads once, and never shows the old data.
  await refresh(path === router.location.peek().path);
  return { result };
}

/** Whether the pressed button sends the form elsewhere, and so not to what its action stands for. */
function isDiverted(event: Event): unknown {
  const target = overrideOf(event, "target");
  return overrideOf(event, "action") || (target && !opensHere(formOf(event), target));
}

function checkMethod(event: Event): void {
  const method = overrideOf(event, "method") ?? formOf(event).getAttribute("method");
  if (method?.toLowerCase() !== "post") warn("needs-post", method ?? "no method");
}

/** Runs a change of data from a form or a button, and then brings the pages' data up to date. */
export function useAction<Input, Returned, Params = Readonly<Record<string, unknown>>>(
  action: (input: Input, args: ActionArgs<Params>) => Returned,
  options: ActionOptions = {},
): Action<Input, Exclude<Awaited<Returned>, Interruption>> {
  const router = useRouter();
  const scope = useScope();
  const stage = useStage();
  const [state, setState] = useState(() => postedState(action, scope.peek().host, stage));
  const own = useRef({} as Own).current;
  own.action = action;
  own.options = options;
  useLayoutEffect(() => () => own.controller?.abort(), []);

  const methods = useMemo(() => {
    function refresh(background: boolean): Promise<void> {
      const { revalidate: which = true } = own.options;
      if (!which) return router.settled();
      const only = which === true ? undefined : which;
      // The change has been made, so a failure to show it is not the action's `error`.
      return revalidate(router, { only, background }).catch(console.error);
    }

    function end(outcome: State): void {
      own.controller = undefined;
      setState(outcome);
    }

    async function run(input: Input): Promise<unknown> {
      if (own.controller) return;
      own.controller = new AbortController();
      const match = scope.peek();
      const args = {
        ...paramsFor(match),
        context: match.host.context,
        signal: own.controller.signal,
        router,
      } as ActionArgs;
      setState({ pending: true });
      try {
        const outcome = await perform(router, () => own.action(input as never, args), refresh);
        // While the next document loads, the form is still there to be submitted.
        if (outcome.stayed) void outcome.stayed.then(() => end({}));
        else end(outcome);
        return outcome.result;
      } catch (error) {
        end({ error });
      }
    }

    async function submit(event: Event): Promise<unknown> {
      if (isNative(event, "get") || isDiverted(event)) return;
      if (process.env.NODE_ENV !== "production") checkMethod(event);
      return run(takeSubmit(event) as Input);
    }
    return { run, submit };
  }, [router, scope]);

  return { result: undefined, error: undefined, pending: false, ...state, ...methods } as never;
}

import { type Loader, type PageArgs, type Router, revalidate, type Target } from "@wayside/core";
import {
  type Host,
  Interruption,
  leaveFor,
  type Match,
  opensHere,
  paramsFor,
  redirectSource,
} from "@wayside/core/internal";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { formOf, isNative, overrideOf, takeSubmit } from "../1-small/forms/submit.js";
import { useScope } from "../1-small/hooks/use-scope.js";
import { useRouter } from "../2-reactive/use-router.js";
import { warn } from "../diagnostics.js";

/** What an action is given beside its input. Its `signal` is aborted when its component is unmounted. */
export type ActionArgs = Pick<
  PageArgs<Readonly<Record<string, unknown>>>,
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

interface Outcome {
  result?: unknown;
  error?: unknown;
  /** Set if it is leaving the document. It resolves if that stays, once its data is up to date. */
  stayed?: Promise<void>;
}

/** A host whose page answers a POST, on the server and while it hydrates. */
export interface ActionHost extends Host {
  /** How `action` ended, if it is the one that the server ran. `match` is where the asker stands. */
  posted?(action: unknown, match: Match): Outcome | undefined;
}

/** Runs an action and follows its redirect. With no `error`, it has succeeded, and `refresh` is called. */
async function perform(
  router: Router,
  action: () => unknown,
  refresh: (hasMoved: boolean) => Promise<void>,
): Promise<Outcome> {
  let hasLeft = false;
  const stopListening = router.onNavigate((to, from) => {
    // A guard that answers the action's own change, as of the user, is not the user's going elsewhere.
    hasLeft ||= redirectSource() !== "page" && (to.path !== from.path || to.kind !== "replace");
  });
  const outcome: Outcome = await (async () => action())().then(
    (result) => (result instanceof Interruption ? { error: result } : { result }),
    (error: unknown) => ({ error }),
  );
  stopListening();

  const { error } = outcome;
  const redirect = error instanceof Interruption && error.to !== undefined && error;
  if ("error" in outcome && !redirect) return outcome;
  const { path } = router.location.peek();
  try {
    if (redirect && !hasLeft) {
      const departure = leaveFor(redirect, router);
      if (departure) return { stayed: departure.then(() => refresh(false)) };
      // What the blocker was protecting has just been saved.
      router.push(redirect.to as Target, { force: true });
    }
  } catch (refusal) {
    return { error: refusal };
  }
  // Before anything is rendered, so that the next page loads once, and never shows the old data.
  await refresh(path !== router.location.peek().path);
  return redirect ? {} : outcome;
}

/** Whether the pressed button sends the form elsewhere, and so not to what its action stands for. */
function isDiverted(event: Event): boolean {
  const target = overrideOf(event, "target");
  return !!(overrideOf(event, "action") || (target && !opensHere(formOf(event), target)));
}

function checkMethod(event: Event): void {
  const method = overrideOf(event, "method") ?? formOf(event).getAttribute("method");
  if (method?.toLowerCase() !== "post") warn("needs-post", method ?? "no method");
}

/** Runs a change of data from a form or a button, and then brings the pages' data up to date. */
export function useAction<Input, Returned>(
  action: (input: Input, args: ActionArgs) => Returned,
  options: ActionOptions = {},
): Action<Input, Exclude<Awaited<Returned>, Interruption>> {
  const router = useRouter();
  const scope = useScope("useAction");
  const [state, setState] = useState<Outcome & { pending: boolean }>({
    pending: false,
    ...(scope.peek().host as ActionHost).posted?.(action, scope.peek()),
  });
  const latest = useRef({ action, options });
  latest.current = { action, options };
  const running = useRef<AbortController | undefined>(undefined);
  useLayoutEffect(() => () => running.current?.abort(), []);

  const methods = useMemo(() => {
    function refresh(hasMoved: boolean): Promise<void> {
      const { revalidate: which = true } = latest.current.options;
      if (!which) return router.settled();
      const only = Array.isArray(which) ? which : undefined;
      // The change has been made, so a failure to show it is not the action's `error`.
      return revalidate(router, { only, background: !hasMoved }).catch(console.error);
    }

    async function run(input: Input): Promise<unknown> {
      if (running.current) return;
      running.current = new AbortController();
      const { signal } = running.current;
      const match = scope.peek();
      const args = { ...paramsFor(match), context: match.host.context, signal, router } as ActionArgs;
      setState({ pending: true });

      const { stayed, ...outcome } = await perform(router, () => latest.current.action(input, args), refresh);
      const end = (): void => {
        running.current = undefined;
        setState({ ...outcome, pending: false });
      };
      // While the next document loads, the form is still there to be submitted.
      if (stayed) void stayed.then(end);
      else end();
      return outcome.result;
    }

    async function submit(event: Event): Promise<unknown> {
      if (isNative(event, "get") || isDiverted(event)) return;
      if (process.env.NODE_ENV !== "production") checkMethod(event);
      return run(takeSubmit(event) as Input);
    }
    return { run, submit };
  }, [router, scope]);

  return { result: undefined, error: undefined, ...state, ...methods } as never;
}

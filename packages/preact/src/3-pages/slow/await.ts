import { type Loader, type Router, revalidate } from "@wayside/core";
import type { Host } from "@wayside/core/internal";
import { type ComponentChildren, type ComponentType, Fragment, h, type VNode } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { scopeContext } from "../../1-small/routing/contexts.js";
import { toElement } from "../../1-small/routing/mount.js";
import { isStringRender } from "../../1-small/routing/stage.js";
import { useRerender } from "../../1-small/routing/use-rerender.js";
import type { ErrorProps } from "../../1-small/routing/view-props.js";
import { type Passes, useStage } from "../stage.js";
import { isThenable, type Outcome } from "./members.js";
import { type Part, partOf } from "./parts.js";
import { receivingSlowData } from "./receive.js";
import { findSource, isAskedAgain, type Source } from "./sources.js";

/** The props of Await. */
export interface AwaitProps<Value> {
  /** A promise among the members of a loader's data. Anything that is not a promise is shown at once. */
  value: Value;
  /** Shown until the promise has settled. */
  pending?: ComponentType | ComponentChildren;
  /** Shown if the promise rejects. Without it, the error goes to the nearest view's `error`. */
  error?: ComponentType<ErrorProps> | ComponentChildren;
  children(value: Awaited<Value>): ComponentChildren;
}

/** How `value` has ended, if that is to be shown. The component renders again when it has. */
function useOutcome(value: unknown, passes: Passes | undefined): Outcome | undefined {
  const part = isThenable(value) ? partOf(value) : undefined;
  const rerender = useRerender();
  const isMounted = useRef(false);
  // Hydration trusts every attribute, so it has to begin from the `pending` that the server sent.
  const known = part?.streamed && !isMounted.current ? undefined : part?.outcome;

  useLayoutEffect(() => {
    let isWanted = !known;
    isMounted.current = true;
    for (const end of [part?.ended, part?.streamed]) void end?.then(() => isWanted && rerender());
    return () => {
      isWanted = false;
    };
  }, [part]);

  if (!part) return { status: "done", value };
  return passes?.awaited ? passes.awaited(value as PromiseLike<unknown>) : known;
}

/** The latest value that has come for the question that `value` is to answer, as before a revalidation. */
function useEarlier(value: unknown, source: Source | undefined): Outcome | undefined {
  const rerender = useRerender();
  const asked = useRef<[Source, Part][]>([]);
  const part = source && partOf(value as PromiseLike<unknown>);
  const same = asked.current.filter(
    ([last, other]) => source && other !== part && isAskedAgain(last, source),
  );
  const newest = same.findLastIndex(([, other]) => other.outcome?.status === "done");
  const kept = same.slice(Math.max(newest, 0));
  asked.current = source && part ? [...kept, [source, part]] : [];
  // A failure ends the run of values.
  if (part?.outcome?.status === "failed") asked.current = [];

  useLayoutEffect(() => {
    let isWanted = !part?.outcome;
    for (const [, other] of kept) if (!other.outcome) void other.ended.then(() => isWanted && rerender());
    return () => {
      isWanted = false;
    };
  }, [part]);
  return same[newest]?.[1].outcome;
}

/** A component of its own, so that the function may call hooks. */
function Content({
  draw,
  value,
}: {
  draw(value: never): ComponentChildren;
  value: unknown;
}): ComponentChildren {
  return draw(value as never);
}

function AwaitValue<Value>({ value, pending, error, children }: AwaitProps<Value>): VNode {
  const host: Host | undefined = useContext(scopeContext)?.peek().host;
  const passes = useStage()?.passes;
  const isCopy = isStringRender(passes);
  const source = useMemo(() => (host && !host.isStatic ? findSource(value, host) : undefined), [value]);
  const current = useOutcome(value, passes);
  const earlier = useEarlier(value, source);
  const outcome = current ?? earlier;

  function retry(): void {
    if (host?.router)
      void revalidate(host.router as Router, { only: source && [source[0].page.load as Loader] });
  }

  function contentFor({ status, value }: Outcome): ComponentChildren {
    if (status === "done") return h(Content, { draw: children, value });
    if (error === undefined) throw value;
    return toElement(error, { error: passes ? passes.disguise(value) : value, retry }, isCopy);
  }

  // The key keeps what was typed into one kind of content out of the next.
  return h(
    Fragment,
    { key: outcome?.status ?? "pending" },
    outcome ? contentFor(outcome) : toElement(pending, null, isCopy),
  );
}

/** Shows a slow part of a page's data when it arrives, and `pending` until then. A server streams it. */
export const Await: <Value>(props: AwaitProps<Value>) => VNode =
  /* @__PURE__ */ receivingSlowData(AwaitValue);

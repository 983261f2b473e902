import { HttpError } from "@wayside/core";
import { type Outlet, type Result, viewsAround } from "@wayside/core/internal";
import type { RouterViewProps } from "../3-pages/view-props.js";

/** What the views of one pass add up to. */
export interface Verdict {
  /** The outlets of all its views, outer ones first. */
  readonly outlets: Outlet[];
  /** Those that show a page. */
  readonly ready: Outlet[];
  startPass(): void;
  /** Notes what a view is about to show and gives it, or gives nothing if it is not final. */
  inspect(outlet: Outlet, props: RouterViewProps): Result | undefined;
  /** Has a view show an error that ended the last pass, from the next one on. Tells whether there is one to. */
  blame(error: unknown): boolean;
  status(): number;
  /** What its pages failed with, as it was thrown. */
  readonly errors: unknown[];
}

/** The status for a page that has failed with `errors`. One that was not expected outranks the others. */
export function statusFor(errors: unknown[]): number {
  return errors.every((error) => error instanceof HttpError) ? (errors[0]?.status ?? 200) : 500;
}

/** `disguise` gives the error that the app may see in place of one that was thrown. */
export function createVerdict(disguise: (error: unknown) => unknown): Verdict {
  const catching = new Set<unknown>();
  const errors: unknown[] = [];
  const seen = new Set<string>();
  const outlets: Outlet[] = [];
  const ready: Outlet[] = [];
  const blamed = new Map<unknown, Result>();

  function inspect(outlet: Outlet, props: RouterViewProps): Result | undefined {
    const { current, shown, keeper } = outlet;
    const result = blamed.get(outlet) ?? outlet.result;
    outlets.push(outlet);
    if (props.error) catching.add(outlet);
    if (!result || keeper || shown?.attempt !== current?.attempt) return;

    const { status, value } = result;
    seen.add(status === "unmatched" && props.fallback ? "not-found" : status);
    if (status === "ready") ready.push(outlet);
    if (status !== "failed") return result;

    errors.push(value);
    // A string renderer has no error boundaries, so an error goes up by way of another pass.
    const catcher = !props.error && viewsAround(outlet).find((above) => catching.has(above));
    if (!catcher) return { status, value: disguise(value) };
    catcher.fail(result);
  }

  /**
   * A string renderer does not say where a component threw, but it was in the view that began last or in one
   * around that. If the nearest is the wrong one, the next pass throws again and one further out is tried.
   */
  function blame(value: unknown): boolean {
    const last = outlets.at(-1);
    const catcher =
      last && [last, ...viewsAround(last)].find((view) => catching.has(view) && !blamed.has(view));
    if (catcher) blamed.set(catcher, { status: "failed", value });
    return !!catcher;
  }

  function status(): number {
    if (errors.length) return statusFor(errors);
    if (seen.has("denied")) return 403;
    // A view with no fallback may be an optional side panel, so alone it does not make the page missing.
    return seen.has("not-found") || (seen.has("unmatched") && !seen.has("ready")) ? 404 : 200;
  }

  function startPass(): void {
    seen.clear();
    errors.length = outlets.length = ready.length = 0;
  }

  return { outlets, ready, errors, inspect, blame, status, startPass };
}

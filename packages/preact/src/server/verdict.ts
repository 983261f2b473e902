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
  status(): number;
  /** The first error that a page failed with, as it was thrown. */
  error(): unknown;
}

/** `disguise` gives the error that the app may see in place of one that was thrown. */
export function createVerdict(disguise: (error: unknown) => unknown): Verdict {
  const catching = new Set<unknown>();
  const errors: unknown[] = [];
  const seen = new Set<string>();
  const outlets: Outlet[] = [];
  const ready: Outlet[] = [];

  function inspect(outlet: Outlet, props: RouterViewProps): Result | undefined {
    const { current, shown, result, keeper } = outlet;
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

  function status(): number {
    if (seen.has("failed")) return 500;
    if (seen.has("denied")) return 403;
    // A view with no fallback may be an optional side panel, so alone it does not make the page missing.
    return seen.has("not-found") || (seen.has("unmatched") && !seen.has("ready")) ? 404 : 200;
  }

  function startPass(): void {
    seen.clear();
    errors.length = outlets.length = ready.length = 0;
  }

  return { outlets, ready, inspect, status, startPass, error: () => errors[0] };
}

import type { Outlet } from "@wayside/core";
import type { RouterViewProps } from "../routing/router-view.js";

/** What the views of one pass add up to. */
export interface Verdict {
  startPass(): void;
  /** Notes what a view is about to show, and tells whether that is final. */
  inspect(outlet: Outlet, props: RouterViewProps): boolean;
  status(): number;
  /** The first error that a page failed with, as it was thrown. */
  error(): unknown;
}

/** `disguise` gives the error that the app may see in place of one that was thrown. */
export function createVerdict(disguise: (error: unknown) => unknown): Verdict {
  const catching = new Set<Outlet | undefined>();
  /** Errors on their way up. A string renderer has no error boundaries, so they go by another pass. */
  const caught = new Map<Outlet, unknown>();
  const errors: unknown[] = [];
  const seen = new Set<string>();

  function passUp(from: Outlet, error: unknown): boolean {
    for (let up = from.request?.above?.outlet; up; up = up.request?.above?.outlet) {
      if (!catching.has(up)) continue;
      caught.set(up, error);
      return true;
    }
    return false;
  }

  function inspect(outlet: Outlet, props: RouterViewProps): boolean {
    const { shown } = outlet;
    if (props.error) catching.add(outlet);
    if (shown && caught.has(outlet)) shown.outcome = { status: "failed", value: caught.get(outlet) };
    if (!shown?.outcome) return false;

    const { status, value } = shown.outcome;
    seen.add(status === "unmatched" && props.fallback ? "not-found" : status);
    if (status !== "failed") return true;

    errors.push(value);
    const isPassedUp = !props.error && passUp(outlet, value);
    shown.outcome = isPassedUp ? undefined : { status, value: disguise(value) };
    return !isPassedUp;
  }

  function status(): number {
    if (seen.has("failed")) return 500;
    if (seen.has("denied")) return 403;
    // A view with no fallback may be an optional side panel, so alone it does not make the page missing.
    return seen.has("not-found") || (seen.has("unmatched") && !seen.has("ready")) ? 404 : 200;
  }

  return { inspect, status, startPass: () => seen.clear(), error: () => errors[0] };
}

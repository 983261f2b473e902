import { type Signal, signal } from "@preact/signals-core";
import { fail } from "../diagnostics.js";
import { perObject } from "../per-object.js";
import type { Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";

/** The data that the page of `match` was last ready with. */
export const dataSignal: (match: Match) => Signal<unknown> = /* @__PURE__ */ perObject(() => signal());

/** The nearest match, at or above `match`, whose page has that loader. */
export function matchWith(load: unknown, match: Match | undefined): Match {
  if (!match) return fail("no-page", (load as { name?: string } | undefined)?.name || undefined);
  return load && (match.entry?.value as Page | undefined)?.load === load
    ? match
    : matchWith(load, match.parent);
}

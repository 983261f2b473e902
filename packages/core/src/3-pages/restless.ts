import { warn } from "../diagnostics.js";
import type { Match } from "./outlet/types.js";
import { poolOf } from "./pool.js";

const MANY_RESTARTS = 20;

const restarts = /* @__PURE__ */ new WeakMap<object, number>();

/**
 * Counts a new call if it follows one that a change of context has cut short, and warns when an attempt has
 * had many. Call this only behind a check for development.
 */
export function noteRestart(match: Match): void {
  const { attempt, host, entry } = match;
  const isRestart = [...poolOf(match)].some(
    ({ status, context, reads, match: last }) =>
      status === "running" && last.attempt === attempt && reads.has("context") && context !== host.context,
  );
  if (!isRestart) return;
  restarts.set(attempt, (restarts.get(attempt) ?? 0) + 1);
  if (restarts.get(attempt) === MANY_RESTARTS) warn("restless-context", entry?.route.source);
}

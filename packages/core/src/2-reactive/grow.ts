import { computed, signal, untracked } from "@preact/signals-core";
import type { BrowserSession } from "../1-small/routers/browser-session.js";
import type { Growable } from "../1-small/routers/create-router.js";
import type { Entry } from "../1-small/routers/session.js";
import type { SmallRouter } from "../1-small/routers/types.js";
import { join } from "../1-small/store.js";
import { signalOf } from "./signal-of.js";
import type { Router } from "./types.js";
import { addUndoing } from "./undo.js";

/** The session's entry as a signal. Asking for it also readies the session for blockers. */
function entrySignal(session: BrowserSession): { value: Entry } {
  if (session.tab && !session.tab.canUndo) addUndoing(session, session.tab);
  const mirror = session.mirrors.get(signal) ?? signal(session.entry);
  session.mirrors.set(signal, mirror);
  return mirror;
}

/**
 * Gives a small router its signals and `block`. It is changed in place, so that whoever has it already goes
 * on sharing it. Any other router is given back as it is.
 */
export function grow(router: SmallRouter): Router {
  const { session, locate, onNavigate, pending } = router as Growable;
  if (!session || "block" in router) return router as Router;

  return Object.assign<SmallRouter, Pick<Router, "location" | "pending" | "onNavigate" | "block">>(router, {
    location: computed(() => locate(entrySignal(session()).value)),
    pending: signalOf(pending),
    // An effect that navigates must not come to depend on what these read.
    onNavigate: (listener) => onNavigate((to, from) => untracked(() => listener(to, from))),
    block(shouldBlock): () => void {
      entrySignal(session());
      return join(session().blockers, (to, retry) => untracked(() => shouldBlock(locate(to), retry)));
    },
  }) as Router;
}

import type { RouterLocation } from "./types.js";

/** One entry in a session's history. */
export interface Entry
  extends Pick<RouterLocation, "state" | "key" | "kind" | "scroll" | "focus" | "isAnimated"> {
  readonly address: URL;
}

/** What differs between a window's history and one kept in memory. */
export interface Backend {
  /** Stores a pushed or replacing entry. If it throws, nothing has changed. */
  write(entry: Entry): void;
  go(delta: number): void;
  /** Looks for changes made by other code, or by the browser in a `traversal`. */
  sync(traversal?: Event): void;
}

/**
 * A history and everyone who follows it. Routers are views of a session, which is how they stay in
 * step. Separately bundled copies share a window's session, so later releases must keep this shape.
 */
export interface Session extends Backend {
  entry: Entry;
  /** `entry` as a signal, once for each copy of the signals library. */
  readonly mirrors: Map<unknown, { value: Entry }>;
  readonly listeners: Set<(to: Entry, from: Entry) => void>;
  readonly blockers: Set<(to: Entry, retry: () => void) => boolean>;
  /** The change that listeners are hearing, then those that were made in answer to it. */
  readonly changes: [to: Entry, from: Entry][];
}

export function createKey(): string {
  return Math.random().toString(36).slice(2);
}

export function createSession<Own extends Backend>(entry: Entry, backend: Own): Session & Own {
  return { entry, ...backend, mirrors: new Map(), listeners: new Set(), blockers: new Set(), changes: [] };
}

/** Runs the app's code so that its failure cannot stop the router. A failure counts as `true`. */
function callApp(callback: () => unknown): unknown {
  try {
    return callback();
  } catch (error) {
    console.error(error);
    return true;
  }
}

export function isBlocked(session: Session, to: Entry, retry: () => void): boolean {
  return [...session.blockers].some((blocker) => callApp(() => blocker(to, retry)));
}

/** Makes `to` the current entry and tells everyone. */
export function announce(session: Session, to: Entry): void {
  const isNested = session.changes.push([to, session.entry]) > 1;
  session.entry = to;
  for (const mirror of session.mirrors.values()) {
    callApp(() => {
      mirror.value = session.entry;
    });
  }

  // The outermost call delivers every change, so that each listener hears them in order.
  if (isNested) return;
  for (const change of session.changes) {
    for (const listener of [...session.listeners]) {
      if (session.listeners.has(listener)) callApp(() => listener(...change));
    }
  }
  session.changes.length = 0;
}

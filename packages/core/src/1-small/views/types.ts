import type { EntryMatch } from "../../0-routes/match-entry.js";
import type { TableLike } from "../../0-routes/route.js";
import type { RoutedContext } from "../../0-routes/routed.js";
import type { RouterLocation, SmallRouter, Target } from "../routers/types.js";
import type { Store } from "../store.js";

/** What a provider gives to all the views below it. The functions let a server or an add-on step in. */
export interface Host {
  router?: SmallRouter;
  /** Handed to guards and loaders. */
  context?: unknown;
  /** The same as a store, once a component follows it. */
  contexts?: Store<unknown>;
  /** Whether nothing is ever rendered again in place, as on a server. */
  isStatic?: boolean;
  /** Whether the views are taking over a server's nodes, which stay in place of whatever must wait. */
  isHydrating?: boolean;
  /** Called in the render that hydrates what has waited in place. */
  beforeResume?(): void;
  /** Takes a redirect that would otherwise be followed. */
  redirect?(to: Target, status?: number, isExternal?: true): void;
  /** Holds back a page that is ready by giving `true`, until it calls `next.wake()`. */
  delaySwap?(shown: Match, next: Match): boolean;
  /** Called in the render that puts `next` on screen, before its effects run. */
  beforeSwap?(next: Match): void;
  /** Called when what is on screen may have changed. */
  onShow?(): void;
  /** Called when the provider has set `context`, which was `last`. */
  onContext?(last: unknown): void;
}

/** What one table made of one location. It never changes. The root has no table, and so no entry. */
export interface Match {
  readonly host: Host;
  readonly location?: RouterLocation;
  readonly parent?: Match;
  readonly depth: number;
  /** The entry that matched, with its own parameters. */
  readonly entry?: EntryMatch;
  /** The routed context before the entry took its part of the path. */
  readonly given: RoutedContext;
  /** The routed context after it. */
  readonly routed: RoutedContext;
  /** The named parameters of this match and those above it. */
  readonly params: Readonly<Record<string, unknown>>;
  /** The view that made it. A declared child's is that of the page that declared it. */
  readonly view?: View;
  /** New for each navigation, retry and change of `inputs`. No verdict or failure outlasts it. */
  readonly attempt: object;
  /** Has it resolved again soon. With `isOutdated`, what it had is gone, and a wait counts as pending. */
  readonly wake: (isOutdated?: boolean) => void;
}

/**
 * How far a match has come. It is `held` when it may start nothing: a navigation has overtaken it, or
 * a page above it is not admitted.
 */
export type Status = "held" | "guarding" | "loading" | "redirecting" | FinalStatus;

/** A status that there is something to show for. */
export type FinalStatus = "ready" | "unmatched" | "not-found" | "denied" | "failed";

/** A status, with what goes with it. */
export interface Result {
  readonly status: Status;
  /** The entry's value or component when ready, and the error when failed. */
  readonly value?: unknown;
  /** What the page's loader gave. */
  readonly data?: unknown;
  /** The table that the page declared for the view inside it. */
  readonly children?: TableLike;
  /** Whether the wait has been long enough for the outgoing page to make way for `pending`. */
  readonly isOverdue?: boolean;
}

/** Says how far `match` has come, having started what it needs if it may. Wakes it when that changes. */
export type Resolve = (match: Match, mayStart: boolean) => Result;

/** What a view shows, as add-ons see it. The small view is one, and so is the outlet behind the main one. */
export interface View {
  /** What it was last rendered with, until it has gone. */
  readonly request?: {
    /** The match of the page or provider around the view, if there is one. */
    readonly above?: Match;
    readonly table: TableLike;
    readonly hasFallback?: boolean;
  };
  /** The match for the latest request. */
  readonly current?: Match;
  /** The match on screen, which stays until there is something to show for `current`. */
  readonly shown?: Match;
  /** What to show for `shown`. With none, the view shows its `pending`. */
  readonly result?: Result;
  /** Stands for one stay of a page on screen. When it changes, the view mounts its content afresh. */
  readonly key: object;
  /** Shows a failure or "not found" in place of its page, until something that it came from changes. */
  fail(result: Result): void;
}

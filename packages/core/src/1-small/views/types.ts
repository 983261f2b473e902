import type { ReadonlySignal } from "@preact/signals-core";
import type { EntryMatch } from "../../0-routes/match-entry.js";
import type { RouteTable, TableLike } from "../../0-routes/route.js";
import type { RoutedContext } from "../../0-routes/routed.js";
import type { Router, RouterLocation, Target } from "../routers/types.js";

/** What a provider gives to all the outlets below it. The functions let a server or an add-on step in. */
export interface Host {
  router?: Router;
  /** Handed to guards and loaders. */
  context?: unknown;
  /** Whether nothing is ever rendered again in place, as on a server. */
  isStatic?: boolean;
  /** Whether the app is being rendered in passes, each of which writes its inline tables again. */
  inPasses?: boolean;
  /** Compares a view's `inputs` with its last. */
  isSameInputs?(a: unknown, b: unknown): boolean;
  /** Takes a redirect that would otherwise be followed. */
  redirect?(to: Target, status?: number, isExternal?: true): void;
  /** Holds back a page that is ready by giving `true`, until it calls `next.wake()`. */
  delaySwap?(shown: Match, next: Match): boolean;
  /** Called in the render that puts `next` on screen, before its effects run. */
  beforeSwap?(next: Match): void;
  /** Called when what is on screen may have changed. */
  onShow?(): void;
}

/** New for each navigation, retry and change of `inputs`. No verdict or failure outlasts it. */
export interface Attempt {
  /** Whether it is for `inputs` that a render keeps writing again. Its wait does not count as pending. */
  readonly isRewrite?: boolean;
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
  /** The outlet that made it. A declared child's is that of the page that declared it. */
  readonly outlet?: Outlet;
  readonly attempt: Attempt;
  /** When it was made, by `tick`. */
  readonly madeAt: number;
  /** When `inputs` last changed, here or above, by `tick`. Data from before then is of no use. */
  readonly inputsAt: number;
  /** Whether its table may be the last one written again, as in a render. */
  readonly isInline?: boolean;
  /** Whether it only warms a page that nobody has gone to yet. */
  readonly isPreload?: boolean;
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

/** A table value that takes time to become something to show: what `lazy` and `page` make. */
export interface Resolver {
  /** Says how far `match` has come, having started what it needs if it may. Wakes it when that changes. */
  resolve(match: Match, mayStart: boolean): Result;
  /** Whether the guard of `match` has turned against it. */
  refuses?(match: Match): boolean;
  /** Lets go of the work and data of `match`. */
  release?(match: Match): void;
  /** What to show for `match` in place of the view's own `fallback`, `error`, `pending` and `denied`. */
  views?(match: Match): { readonly fallback?: unknown };
}

/** Everything that a view tells its outlet. */
export interface OutletRequest {
  /** The match of the page or provider around the view, if there is one. */
  readonly above?: Match;
  readonly routed: RoutedContext;
  readonly table: TableLike;
  /** The signal that `table` came from, if it did. */
  readonly source?: ReadonlySignal<TableLike>;
  /** Whether `table` is what the page above declared as its `children`. */
  readonly isDeclared?: boolean;
  /** Further values that the table, its guards and its loaders depend on. */
  readonly inputs?: readonly unknown[];
  readonly discover?: (path: string) => Promise<TableLike | undefined> | TableLike | undefined;
  readonly hasFallback?: boolean;
  /** Asks the view to call `update` soon. */
  readonly onChange: () => void;
}

/** The state behind a view, for any framework. Only the outlet itself writes to it. */
export interface Outlet {
  /** The latest request, until the outlet is closed. */
  readonly request?: OutletRequest;
  /** The entries that `discover` has added. */
  readonly discovered: RouteTable;
  /** The match for the latest request. */
  readonly current?: Match;
  /** How far `current` has come. */
  readonly progress?: Result;
  /** The match on screen, which stays until `progress` is final. */
  readonly shown?: Match;
  /** What to show for `shown`. With none, the view shows its `pending`. */
  readonly result?: Result;
  /** Stands for one stay of a page on screen. When it changes, the view mounts its content afresh. */
  readonly key: object;
  /** The outlet above that has taken this one off the screen to show a failure, and keeps it. */
  readonly keeper?: Outlet;
  /** Matches, guards, loads and swaps. A view calls it at every render. */
  update(request: OutletRequest): void;
  /** Guards and loads, between renders. */
  refresh(): void;
  wake(isOutdated?: boolean): void;
  /** Whether the views inside `match`, which it is showing, may start work. */
  admits(match: Match): boolean;
  /** Shows a failure or "not found" in place of its page, until something that it came from changes. */
  fail(result: Result): void;
  /** Tries again whatever failed. */
  retry(): void;
  /** Stops working but keeps what it has, on behalf of `keeper`. With none, it may be closed again. */
  keepFor(keeper: Outlet | undefined): void;
  /** Lets go of everything, unless it has a keeper. */
  close(): void;
}

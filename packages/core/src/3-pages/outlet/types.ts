import type { ReadonlySignal } from "@preact/signals-core";
import type { RouteTable, TableLike } from "../../0-routes/route.js";
import type { RoutedContext } from "../../0-routes/routed.js";
import type { Code } from "../../1-small/lazy/lazy.js";
import type * as small from "../../1-small/views/types.js";

export type Result = small.Result;

/** A host, with what a server tells its outlets. */
export interface Host extends small.Host {
  /** Whether the app is being rendered in passes, each of which writes its inline tables again. */
  inPasses?: boolean;
  /** What to ask in place of a page's code. */
  codeFor?(code: Code): Code;
  /** Compares a view's `inputs` with its last. */
  isSameInputs?(a: unknown, b: unknown): boolean;
}

/** New for each navigation, retry and change of `inputs`. No verdict or failure outlasts it. */
export interface Attempt {
  /** Whether it is for `inputs` that a render keeps writing again. Its wait does not count as pending. */
  readonly isRewritten?: boolean;
}

/** Any view, which may be an outlet. */
export type View = Partial<Outlet> & Pick<Outlet, "key" | "fail">;

/** A match, with what an outlet adds. A small view passes that on from the match above. */
export interface Match extends small.Match {
  readonly host: Host;
  readonly parent?: Match;
  /** The nearest outlet: the view that made it, unless that is a small one. */
  readonly outlet?: Outlet;
  readonly attempt: Attempt;
  /** When it was made, by `tick`. */
  readonly madeAt?: number;
  /** When `inputs` last changed, here or above, by `tick`. Data from before then is of no use. */
  readonly inputsAt?: number;
  /** Whether its table may be the last one written again, as in a render. */
  readonly mayBeRewritten?: boolean;
  /** Whether it only warms a page that nobody has gone to yet. */
  readonly isPreload?: boolean;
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
  viewsFor?(match: Match): { readonly fallback?: unknown };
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

/** An outlet, as its own parts see it. */
export type OwnOutlet = { -readonly [Key in keyof Outlet]: Outlet[Key] } & {
  /** Resolves a match with no entry, under the present `inputs`. */
  discovery?: Resolver;
  /** Whether its `inputs` have been rewritten during a wait, as by an app that renders for `pending`. */
  rewritesWhilePending?: boolean;
};

/** The state behind a view, for any framework. Only the outlet itself writes to it. */
export interface Outlet extends small.View {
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
  /** The outlet above that has taken this one off the screen to show a failure, and keeps it. */
  readonly keeper?: Outlet;
  /** Matches, guards, loads and swaps. A view calls it at every render. */
  update(request: OutletRequest): void;
  /** Guards and loads, between renders. */
  advance(): void;
  wake(isOutdated?: boolean): void;
  /** Whether the views inside `match`, which it is showing, may start work. */
  admits(match: Match): boolean;
  /** Tries again whatever failed. */
  retry(): void;
  /** Stops working but keeps what it has, on behalf of `keeper`. With none, it may be closed again. */
  keepFor(keeper: Outlet | undefined): void;
  /** Lets go of everything, unless it has a keeper. */
  close(): void;
}

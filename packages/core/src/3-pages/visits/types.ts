import type { EntryMatch } from "../../0-routes/match-entry.js";
import type { RouteTable, TableLike } from "../../0-routes/route.js";
import type { RoutedContext } from "../../0-routes/routed.js";
import type { RouterLocation, Target } from "../../1-small/routers/types.js";
import type { Router } from "../../2-reactive/types.js";

/**
 * What a loader read of the URL, and so what has to change for it to run again.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export interface Reads {
  /** The query that it was given, without its `?`. */
  search: string;
  /** The keys that it asked for, or `null` if it took the query whole. */
  keys: string[] | null;
  /** The path and query, if it looked at the location. A server never sees the fragment. */
  url?: string;
}

/**
 * What all the outlets below one provider share. The functions let an adapter step in.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export interface Host {
  router?: Router;
  /** Handed to guards and loaders. */
  context?: unknown;
  /** Whether the location will never change, as on a server. */
  isStatic?: boolean;
  /** Takes a redirect that would otherwise be followed. */
  redirect?(to: Target, status?: number): void;
  /** Runs a loader, or stands in for it. */
  load?(place: Place, reads: Reads, run: () => unknown): unknown;
  /** Holds back a page that is ready by giving `true`, until it calls `next.notify()`. */
  delaySwap?(shown: Visit, next: Visit): boolean;
}

/**
 * A point in the tree of outlets, at one location.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export interface Place {
  readonly host: Host;
  readonly location?: RouterLocation;
  readonly routed: RoutedContext;
  /** The named parameters of this place and those above it. */
  readonly params: Readonly<Record<string, unknown>>;
  readonly depth: number;
  /**
   * Identifies one try at a location. Verdicts and failures are shared within a try, and asked for
   * again in the next.
   */
  readonly attempt: object;
  readonly parent?: Place;
  readonly outlet?: Outlet;
  readonly match?: EntryMatch;
  outcome?: Outcome;
}

/**
 * What an outlet should show.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export interface Outcome {
  readonly status: "ready" | "unmatched" | "not-found" | "denied" | "failed";
  /** The entry's value or component when ready, and the error when failed. */
  readonly value?: unknown;
  /** `{ data }` from the page's loader. */
  readonly props?: { readonly data: unknown };
  /** The table that the page declared for the outlet inside it. */
  readonly children?: TableLike;
}

/**
 * One outlet's match for one location, from when it is made until it has been replaced.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export interface Visit extends Place {
  /** The outlet's own place, for whatever it shows in place of a page. */
  readonly parent: Place;
  /** Whether this only warms a page that nobody has gone to yet. */
  readonly isPreload?: boolean;
  /** Whether the adapter has had its outcome to show. */
  isSeen?: boolean;
  /** Whether it is waiting for something. */
  busy?: boolean;
  /** Reports that `outcome` or `busy` has changed. */
  notify(): void;
  /** Set while it has put off its work until it is known to be still in use. */
  resume?(): void;
  /** Abandons its work. */
  close?(): void;
}

/** A table value that takes time to become a page: what `lazy` and `page` make. */
export interface Deferred {
  /**
   * Gives `visit` an outcome, at once if it can.
   * @deprecated Use `page` or `lazy`.
   */
  openVisit(visit: Visit): void;
}

/**
 * Everything that decides what an outlet shows.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export interface OutletRequest {
  /** Where the outlet stands. It is left out when there is no router or outlet above. */
  readonly above?: Place;
  readonly routed: RoutedContext;
  readonly table: TableLike;
  /** Further values whose change makes it match again. */
  readonly inputs?: readonly unknown[];
  readonly discover?: (path: string) => Promise<TableLike | undefined> | TableLike | undefined;
  /** Called when the outlet has something else to show without having been asked. */
  readonly onChange: () => void;
}

/**
 * The state behind a view: which page it shows, and which it is waiting for.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export interface Outlet {
  request?: OutletRequest;
  /** The entries that `discover` has added. */
  discovered: RouteTable;
  /** The visit for the latest request. */
  current?: Visit;
  /** The visit on screen, which stays until `current` has an outcome. */
  shown?: Visit;
  /** Brings `current` and `shown` up to date. It does nothing for a request that it has seen. */
  update(request: OutletRequest): void;
  /** Shows an error in place of the page that raised it. */
  fail(error: unknown): void;
  /** Tries again whatever failed. */
  retry(): void;
  close(): void;
}

import type { RouterLocation } from "../1-small/routers/types.js";
import type { Host, Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";

/**
 * Something that a guard or loader can read: the provider's context, the whole query, one key of it, the
 * path and query together, another field of the location, or the data of the page so many levels up.
 */
export type ReadName =
  "context" | "search" | `?${string}` | "url" | `.${keyof RouterLocation}` | `^${number}`;

/** What one call has read, with the value that each had. Its result stands while they all hold. */
export type Reads = Map<ReadName, unknown>;

/**
 * One call of a guard or loader. It lives in its router's pool for as long as a match holds it, which is
 * how a nested view, the next navigation or the one after a preload takes over work.
 */
export interface Call extends Unrest {
  readonly kind: "guard" | "load";
  /** What it was made for, and the context and `inputs` at that time. They move on with an answer that stands. */
  page: Page;
  match: Match;
  context: unknown;
  inputs: unknown[];
  readonly reads: Reads;
  readonly controller: AbortController;
  readonly holders: Set<Match>;
  /** The pages and attempts that it has served. */
  readonly served: WeakSet<object>;
  readonly startedAt: number;
  /** Whether a signal that it read before its first `await` has changed. */
  signalsChanged(): boolean;
  /** For a guard, stops watching those signals. */
  unwatch?(): void;
  status: "running" | "done" | "failed";
  /** The result or the error. */
  value?: unknown;
  /** Resolves when it has ended, if that was not at once. */
  ended?: Promise<void>;
  endedAt?: number;
  /** Set once its data is to be loaded again in the background. */
  aged?: Aged;
  /** While it is loading in the background, the data that it is to replace. */
  replaces?: Aged;
  /** Whether its redirect has been followed. A page is resolved until the browser has left, but sends it off once. */
  isFollowed?: boolean;
  /** Set by `admitMeanwhile`. */
  wasAdmitted?: boolean;
  /** Whether it must go with its page whatever `keep` says, since a verdict has changed in its time. */
  isUnkeepable?: boolean;
}

/** How a call stands to the changes around it. */
interface Unrest {
  /** How restless the app had been when it began. */
  round: number;
  /** What the one before it gave, and the changes that were held back for that one. */
  lastValue?: unknown;
  lastChanges?: string[];
  /** Whether it has ended or been dropped, and what it wrote has been rendered. */
  isOver?: boolean;
  /** Whether anything had changed by then. */
  wasOvertaken?: boolean;
  /** Whether a change has been held back for it, and whether its page is waiting for that now. */
  wasHeld?: boolean;
  isWaiting?: boolean;
  /** Set when `revalidate` has put it out of date. */
  isRevoked?: true;
}

/** Data that stands in if loading it again fails. */
export interface Aged {
  readonly data: unknown;
  /** Set for data that has outlived its page. That is shown while it loads again. */
  readonly keptUntil?: number;
  /** Where to note a failure, for each revalidation that is waiting. */
  readonly failures: unknown[][];
}

/** A host that steps in between a page and its guard or loader, as a server does. */
export interface CallHost extends Host {
  /** Runs `work`, or stands in for it. */
  run?(call: Call, work: () => unknown): unknown;
}

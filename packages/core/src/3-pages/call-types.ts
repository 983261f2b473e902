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
export interface Call {
  readonly kind: "guard" | "load";
  /** What it was made for, and how things stood at that time. These move on with a change of its own. */
  readonly page: Page;
  readonly match: Match;
  readonly context: unknown;
  readonly setting: object;
  readonly streak: Streak;
  /** The changes that its streak has counted it with. Until then it is under way. */
  counted?: unknown[];
  /** Whether they have. */
  readonly hasMovedOn?: true;
  /** Set if `revalidate` was called while it was under way. */
  wasRevalidated?: true;
  /** Whether it is a guard, and that was last in the background. */
  wasPolled?: boolean;
  /** Set if that, or a signal, has put it out of date while it was under way. */
  isRevoked?: true;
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

/** The calls of one guard or loader at one location, since the router was last at rest. */
export interface Streak {
  /** How many of them have yet to be counted, or have only just been. */
  underWay: number;
  /** For each that had something change while it was under way, the names of those changes. */
  readonly seen: unknown[][];
  /** Whether one went on running after a change, which anyone may then have made. */
  isInDoubt?: true;
  /** What the last gave, and whether the one before gave the same. */
  value?: unknown;
  isSteady?: boolean;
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

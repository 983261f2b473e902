import type { Readable } from "../store.js";

/** Where to go: a path or URL, or paths to join. */
export type Target = string | readonly string[];

/** Where a router is. */
export interface RouterLocation {
  /** The encoded path without the base, or `".."` when the address is outside the base. */
  readonly path: string;
  /** The query with its `?`, or `""`. */
  readonly search: string;
  readonly searchParams: URLSearchParams;
  /** The fragment with its `#`, or `""`. */
  readonly hash: string;
  /** `path`, `search` and `hash` together. */
  readonly url: string;
  /** The state given to `push` or `replace`. It survives a reload. */
  readonly state: unknown;
  /** Identifies the history entry, also after a reload. */
  readonly key: string;
  /** How the router got here. Whatever the browser did by itself is a `"traverse"`. */
  readonly kind: "initial" | "push" | "replace" | "traverse";
  /** The `scroll` option of the navigation that led here. */
  readonly scroll?: boolean;
  /** The `focus` option of the navigation that led here. */
  readonly focus?: boolean;
  /** @internal Whether the browser has shown a transition of its own, as for a swipe. */
  readonly isAnimated?: boolean;
}

/** Options for `push` and `replace`. */
export interface NavigateOptions {
  /** A value to keep with the history entry. In a browser it must survive `structuredClone`. */
  state?: unknown;
  /** With ScrollRestoration: `false` stays put, and `true` scrolls even for a query-only change. */
  scroll?: boolean;
  /** With RouteAnnouncer: `false` leaves focus where it is, as suits tabs. */
  focus?: boolean;
  /** Go without asking any blocker. */
  force?: boolean;
}

declare const internal: unique symbol;

/** A string that `isInternal` has accepted. */
export type InternalTarget = string & { readonly [internal]: true };

/** Reads and changes the address. Its methods may be destructured. */
export interface SmallRouter {
  readonly location: Readable<RouterLocation>;
  /** Whether some page is still loading. */
  readonly pending: Readable<boolean>;
  /** Goes to `to` in a new history entry. Throws, changing nothing, if it is outside the app. */
  push(to: Target | URL, options?: NavigateOptions): void;
  /** Goes to `to` in the current history entry. Throws, changing nothing, if it is outside the app. */
  replace(to: Target | URL, options?: NavigateOptions): void;
  back(): void;
  forward(): void;
  /** Moves through the history. In a browser, `location` changes a moment later. */
  go(delta: number): void;
  /** The `href` for an anchor that leads to `to`: with the base, or the `#`. */
  href(to: Target | URL): string;
  /** The `url` that the location would have at `to`, or `undefined` if `push` would refuse it. */
  resolve(to: Target | URL): string | undefined;
  /** Whether `push` would accept `to`. Ask before following a `?next=`. */
  isInternal(to: unknown): to is InternalTarget;
  /** Calls `listener` after every navigation, in order. Returns a function that stops it. */
  onNavigate(listener: (to: RouterLocation, from: RouterLocation) => void): () => void;
  /** Counts `work` as pending until it settles. */
  track(work: Promise<unknown>): void;
  /** Resolves once nothing is pending. It never rejects. */
  settled(): Promise<void>;
  /** Takes up an address that other code wrote with `history.pushState` or `replaceState`. */
  sync(): void;
}

/** How the app's URLs are written into addresses. */
export interface AddressFormat {
  /** The app's URL in an address of this origin, or `undefined` if it is not the app's. */
  read(address: URL, current: URL): string | undefined;
  /** The `href` for one of the app's URLs. */
  write(url: string): string;
  /** What a URL is read as once it has been written, if that may be another. */
  reread?(url: string): string;
}

/**
 * Stands between the address, less the base, and the app. Each function is pure, and takes and gives an
 * encoded path with its query and fragment. Whatever it gives is taken for such a path.
 */
export interface Rewrite {
  /** The app's URL for an address. */
  read(url: string): string;
  /** The address for one of the app's URLs. */
  write(url: string): string;
}

/** How a router's URLs stand in the address. */
export interface AddressOptions {
  /** Where the app lives: `/app`, `/app/`, `app` or a full URL. */
  base?: string;
  /** Gives the app's URLs other addresses, as in the reader's language. A provider keeps the first that it is given. */
  rewrite?: Rewrite;
}

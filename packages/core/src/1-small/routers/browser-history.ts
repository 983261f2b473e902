import { createKey, type Entry } from "./session.js";
import { isJump } from "./urls.js";

/** An entry with its position in the window's history, which is what lets a traversal be undone. */
export interface PlacedEntry extends Entry {
  /** Counted by Wayside, and so wrong after entries that it did not see, such as a frame's. */
  readonly index: number;
  /** The exact position, where the browser has `window.navigation`. */
  readonly slot?: string;
  /** `history.length` when the browser was last seen on it. */
  readonly length?: number;
  /** Whether `index` is only a guess. */
  readonly isGuess?: boolean;
}

/** What is stored under `history.state.wayside`. Later releases must go on reading it. */
interface Stamp extends Pick<PlacedEntry, "key" | "index" | "state"> {
  version: 1;
}

/** The part of `window.navigation` that is used. */
interface Navigation {
  currentEntry?: { key: string } | null;
  traverseTo(key: string): { committed: Promise<unknown>; finished: Promise<unknown> };
}

export const navigation = (): Navigation | undefined => (window as { navigation?: Navigation }).navigation;

/** `entry`, at the position that the browser is now on. */
export function placeHere(entry: PlacedEntry): PlacedEntry {
  return { ...entry, length: history.length, slot: navigation()?.currentEntry?.key };
}

/** Whether a write has thrown only because of the rate limit, as in Firefox and WebKit. */
function isRateLimit(error: unknown): boolean {
  if ((error as Error).name === "DataCloneError") return false;
  try {
    // Firefox's error is the same as for an address that it will never take. This is refused for nothing else.
    history.replaceState(history.state, "");
    return /too many|more than/i.test(`${error}`);
  } catch {
    return true;
  }
}

/**
 * Writes an entry, and gives `false` if the browser is past its rate limit. It throws if the browser will
 * never take it.
 */
export function store(entry: PlacedEntry, isNew?: boolean, others?: object): boolean {
  const wayside: Stamp = { version: 1, key: entry.key, index: entry.index, state: entry.state };
  const write = (url: string): void =>
    history[isNew ? "pushState" : "replaceState"]({ ...others, wayside }, "", url);
  try {
    write(entry.address.href);
  } catch (error) {
    if (isRateLimit(error)) return false;
    // The address must keep the credentials that the document was opened with, and `location` hides those.
    // An empty segment in front stops the path from being read as a host.
    write(`/.${entry.address.pathname}${entry.address.search}${entry.address.hash}`);
  }
  // Past its limit, Chromium ignores the call.
  return history.state?.wayside?.key === entry.key;
}

/**
 * The entry that the browser is on. One that other code made is stamped, so that it is known later: as one
 * of `known` if it has that address, and otherwise as the first of those, or after a `traversal` the next.
 */
export function readEntry(known: (PlacedEntry | undefined)[] = [], traversal?: Event): PlacedEntry {
  const stored = history.state;
  const address = new URL(location.href);
  if (stored?.wayside) return placeHere({ ...stored.wayside, address, kind: "traverse" });

  const [home] = known;
  const same = known.find((entry) => entry?.address.href === address.href);
  // If the history's length has changed, this is its last entry. It stops growing at the browser's cap.
  const isGuess = history.length === home?.length;
  const index = Math.max(
    isGuess ? 0 : history.length - 1,
    same?.index ?? (home?.index ?? 0) + (traversal ? 1 : 0),
  );
  // A jump within the page keeps the entry's state. After `#/`, another fragment is a hash router's next page.
  const keepsState = isJump(address.href, home?.address.href) && home?.address.hash[1] !== "/";
  const state = stored ?? (keepsState ? home?.state : undefined);
  const entry = placeHere(
    same
      ? { ...same, index, isGuess }
      : { address, index, isGuess, key: createKey(), state, kind: "traverse" },
  );
  try {
    // Any other kind of state would be destroyed by adding a key to it.
    if ((stored?.constructor ?? Object) === Object) store(entry, false, stored);
  } catch {
    // It can still be shown.
  }
  return entry;
}

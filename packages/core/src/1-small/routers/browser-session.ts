import { type PlacedEntry, placeHere, readEntry, store, traverse } from "./browser-history.js";
import { announce, createSession, type Entry, isBlocked, type Session } from "./session.js";

/** How long to wait before trying again to bring the address in line with the app. */
const RETRY_DELAY = 1000;

function isSameEntry(a: Entry, b: Entry): boolean {
  return a.key === b.key && a.address.href === b.address.href;
}

/** Whether two entries are one, which other code may have written another address over. */
function isSamePlace(a: PlacedEntry, b: PlacedEntry): boolean {
  return a.slot ? a.slot === b.slot : a.key === b.key;
}

function createBrowserSession(): Session {
  /** The browser's entry that the app belongs to. */
  let home = readEntry();
  /** The entry that the browser is on: `home`, except while a blocked traversal is being undone. */
  let seen = home;
  /** The entry that the user was last kept from, for as long as the history is known to hold it. */
  let refused: PlacedEntry | undefined;
  /** Writes and a traversal that wait for the browser to be home and below its rate limit. */
  let unwritten: [entry: Entry, isNew: boolean][] = [];
  let owed: PlacedEntry | number = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Writes an entry at or after `home`, and tells whether the browser took it. */
  function writeNow(entry: Entry, isNew: boolean): boolean {
    const placed = { ...entry, index: home.index + Number(isNew) };
    if (!store(placed, isNew)) return false;
    seen = home = placeHere(placed);
    return true;
  }

  function catchUp(): void {
    clearTimeout(timer);
    for (let next = unwritten[0]; next && seen === home; next = unwritten[0]) {
      const [entry, isNew] = next;
      try {
        if (!writeNow(entry, isNew)) break;
        unwritten.shift();
      } catch (error) {
        // The app has gone there already, so the address follows without the state if it can.
        console.error(error);
        if (entry.state === undefined) unwritten.shift();
        else next[0] = { ...entry, state: undefined };
      }
    }

    if (seen !== home || unwritten[0]) {
      timer = setTimeout(retry, RETRY_DELAY);
    } else if (owed) {
      const to = owed;
      owed = 0;
      if (typeof to === "number") history.go(to);
      else traverse(home, to);
    }
  }

  /** Makes the entry that the browser is on the app's, by writing the app's address over it or after it. */
  function settleHere(isNew: boolean): void {
    unwritten.unshift([home, isNew]);
    home = seen;
  }

  function retry(): void {
    const wanted = owed;
    if (seen !== home) {
      // The browser never came home, so the positions were wrong.
      settleHere(true);
      refused = undefined;
      if (typeof wanted !== "number") {
        owed = 0;
        proceed(wanted, "push");
      }
    }
    catchUp();
  }

  function write(entry: Entry): void {
    const isNew = entry.kind === "push";
    // What the browser will never take must fail now, and change nothing.
    if (entry.state) structuredClone(entry.state);
    if (seen !== home || unwritten[0] || !writeNow(entry, isNew)) {
      const replaced = !isNew && unwritten.pop();
      unwritten.push([entry, replaced ? replaced[1] : isNew]);
    }
    refused = undefined;
    catchUp();
  }

  function go(delta: number): void {
    owed = delta + (typeof owed === "number" ? owed : 0);
    catchUp();
  }

  /** Goes to an entry that the user was kept from: back to it if it is still there, else by writing it. */
  function proceed(to: PlacedEntry, kind: "push" | "replace"): void {
    if (to === refused) {
      owed = to;
      catchUp();
    } else if (!isBlocked(session, to, () => proceed(to, kind))) {
      const entry = { ...to, kind };
      write(entry);
      announce(session, entry);
    }
  }

  /** Asks the blockers about a move that the browser has made, and starts to undo it if they refuse. */
  function refuse(to: PlacedEntry): boolean {
    const isReplaced = to.slot ? to.slot === home.slot : to.index === home.index;
    // A blocker may say yes before it has returned, so the answer waits for the move to be undone.
    let isAsking = true;
    const again = (): void =>
      isAsking ? queueMicrotask(again) : proceed(to, to.slot && isReplaced ? "replace" : "push");
    const isRefused = isBlocked(session, to, again);
    isAsking = false;
    if (!isRefused) return false;

    refused = to.slot && isReplaced ? undefined : to;
    if (to.slot && isReplaced) settleHere(false);
    // Going back from an entry whose position is unknown might leave the app altogether.
    else if (!to.slot && (to.isGuess || isReplaced)) settleHere(true);
    else traverse(to, home);
    return true;
  }

  function sync(traversal?: Event): void {
    const isUnchanged = history.state?.wayside?.key === seen.key && location.href === seen.address.href;
    if (isUnchanged && !traversal) return;
    const isUndoing = seen !== home;
    const last = seen;
    seen = readEntry([home, refused, last], traversal ? 1 : 0);

    if (isSameEntry(seen, last) && isUndoing) {
      // One move may be reported twice.
      seen = last;
    } else if (isSameEntry(seen, home) || (isUndoing && isSamePlace(seen, home))) {
      home = seen;
    } else if (isUndoing && !seen.slot) {
      // The way home was misjudged. Asking again would swing between entries, so `retry` ends it.
    } else if (!traversal || !refuse(seen)) {
      home = seen;
      [unwritten, owed, refused] = [[], 0, undefined];
      announce(session, {
        ...seen,
        isAnimated: (traversal as PopStateEvent | undefined)?.hasUAVisualTransition,
      });
    }
    catchUp();
  }

  const session = createSession(home, { write, go, sync });
  window.addEventListener("popstate", sync);
  // Simulated DOMs, in which apps run their tests, report a fragment change with this event alone.
  window.addEventListener("hashchange", sync);
  return session;
}

/** The window's one session, whichever copy of Wayside made it. */
export function browserSession(): Session {
  const shared = window as unknown as Record<symbol, Session | undefined>;
  const key = Symbol.for("wayside.session");
  shared[key] ??= createBrowserSession();
  shared[key].sync();
  return shared[key];
}

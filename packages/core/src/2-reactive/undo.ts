import { navigation, type PlacedEntry, readEntry } from "../1-small/routers/browser-history.js";
import { isAt, isSameEntry, RETRY_DELAY, type Tab } from "../1-small/routers/browser-session.js";
import { announce, isBlocked, type Session } from "../1-small/routers/session.js";

/** Sends the browser from one entry to another. */
function traverse(from: PlacedEntry, to: PlacedEntry): void {
  const byCount = (): void => history.go(to.index - from.index);
  const result = to.slot ? navigation()?.traverseTo(to.slot) : undefined;
  if (!result) byCount();
  result?.finished.catch(() => {});
  // Firefox loses track of entries once the history is full. An abort is another navigation overtaking.
  result?.committed.catch((error: Error) => error.name === "AbortError" || byCount());
}

/** Whether two entries are one, which other code may have written another address over. */
function isSamePlace(a: PlacedEntry, b: PlacedEntry): boolean {
  return a.slot ? a.slot === b.slot : a.key === b.key;
}

/** Has a window's session ask its blockers about Back and Forward, and undo a move that they refuse. */
export function addUndoing(session: Session, tab: Tab): void {
  const { write } = session;
  const { catchUp } = tab;
  /** The entry that the user was last kept from, for as long as the history is known to hold it. */
  let refused: PlacedEntry | undefined;
  /** One that a blocker has since let the user go to, once the browser is home. */
  let wanted: PlacedEntry | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Makes the entry that the browser is on the app's, by writing the app's address over it or after it. */
  function settleHere(kind: "push" | "replace"): void {
    tab.unwritten.unshift({ ...tab.home, kind });
    tab.home = tab.away as PlacedEntry;
    tab.away = undefined;
  }

  /** The browser never came home, so the positions were wrong. */
  function giveUp(): void {
    const to = wanted;
    settleHere("push");
    refused = wanted = undefined;
    if (to) proceed(to, "push");
    tab.catchUp();
  }

  /** Goes to an entry that the user was kept from: back to it if it is still there, else by writing it. */
  function proceed(to: PlacedEntry, kind: "push" | "replace"): void {
    if (to === refused) {
      wanted = to;
      tab.owed = 0;
      tab.catchUp();
    } else if (!isBlocked(session, to, () => proceed(to, kind))) {
      const entry = { ...to, kind };
      session.write(entry);
      announce(session, entry);
    }
  }

  /** Asks the blockers about a move that the browser has made, and starts to undo it if they refuse. */
  function refuse(to: PlacedEntry): boolean {
    const isReplaced = to.slot ? to.slot === tab.home.slot : to.index === tab.home.index;
    const kind = to.slot && isReplaced ? "replace" : "push";
    // A blocker may say yes before it has returned, so the answer waits for the move to be undone.
    let isAsking = true;
    const again = (): void => (isAsking ? queueMicrotask(again) : proceed(to, kind));
    const isRefused = isBlocked(session, to, again);
    isAsking = false;
    if (!isRefused) return false;

    refused = kind === "push" ? to : undefined;
    // Going back from an entry whose position is unknown might leave the app altogether.
    if (isReplaced || (!to.slot && to.isGuess)) settleHere(kind);
    else traverse(to, tab.home);
    return true;
  }

  tab.canUndo = true;

  tab.catchUp = () => {
    clearTimeout(timer);
    if (tab.owed) wanted = undefined;
    if (tab.away) timer = setTimeout(giveUp, RETRY_DELAY);
    else catchUp();
    const to = wanted;
    if (!to || tab.away || tab.unwritten[0]) return;
    wanted = undefined;
    traverse(tab.home, to);
  };

  session.write = (entry) => {
    write(entry);
    refused = undefined;
  };

  session.sync = (traversal) => {
    const { home, away } = tab;
    if (!traversal && isAt(away ?? home)) return;
    const seen = readEntry([home, refused, away], traversal);

    // One move may be reported twice.
    if (!away || !isSameEntry(seen, away)) {
      tab.away = seen;
      if (isSameEntry(seen, home) || (away && isSamePlace(seen, home))) {
        tab.home = seen;
        tab.away = undefined;
      } else if (away && !seen.slot) {
        // The way home was misjudged. Asking again would swing between entries, so `giveUp` ends it.
      } else if (!traversal || !refuse(seen)) {
        tab.away = refused = wanted = undefined;
        tab.arrive(seen, traversal);
      }
    }
    tab.catchUp();
  };
}

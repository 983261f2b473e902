import { type PlacedEntry, placeHere, readEntry, store } from "./browser-history.js";
import { announce, type Backend, createSession, type Entry, type Session } from "./session.js";

/** How long to wait before trying again to bring the address in line with the app. */
export const RETRY_DELAY = 1000;

/** How the browser's history stands to the app's. Undoing a blocked traversal builds on this. */
export interface Tab {
  /** The browser's entry that the app belongs to. */
  home: PlacedEntry;
  /** The entry that the browser is on instead, while a traversal is being undone. */
  away?: PlacedEntry;
  /** Set once it can be. */
  canUndo?: true;
  /** Writes, and then a traversal, that wait for the browser to be home and below its rate limit. */
  unwritten: Entry[];
  owed: number;
  /** Does what is waiting, as far as the browser allows. */
  catchUp(): void;
  /** Makes the entry that the browser has gone to the app's. */
  arrive(entry: PlacedEntry, traversal?: Event): void;
}

/** A window's session. One that an earlier release made has no `tab`, and undoes traversals already. */
export interface BrowserSession extends Session {
  readonly tab?: Tab;
}

export function isSameEntry(a: Entry, b: Entry): boolean {
  return a.key === b.key && a.address.href === b.address.href;
}

/** Whether the browser is on `entry`. */
export function isAt(entry: Entry): boolean {
  return history.state?.wayside?.key === entry.key && location.href === entry.address.href;
}

function createBrowserSession(): BrowserSession {
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Writes an entry at or after `home`, and tells whether the browser took it. */
  function writeNow(entry: Entry): boolean {
    const isNew = entry.kind === "push";
    const placed = { ...entry, index: tab.home.index + Number(isNew) };
    if (!store(placed, isNew)) return false;
    tab.home = placeHere(placed);
    return true;
  }

  const tab: Tab = {
    home: readEntry(),
    unwritten: [],
    owed: 0,
    catchUp(): void {
      const { unwritten, owed } = tab;
      clearTimeout(timer);
      for (let next = unwritten[0]; next; next = unwritten[0]) {
        try {
          if (!writeNow(next)) break;
          unwritten.shift();
        } catch (error) {
          // The app has gone there already, so the address follows without the state if it can.
          console.error(error);
          if (next.state === undefined) unwritten.shift();
          else unwritten[0] = { ...next, state: undefined };
        }
      }

      if (unwritten[0]) {
        timer = setTimeout(() => tab.catchUp(), RETRY_DELAY);
      } else if (owed) {
        tab.owed = 0;
        history.go(owed);
      }
    },
    arrive(entry, traversal): void {
      const isNew = !isSameEntry(entry, tab.home);
      tab.home = entry;
      if (isNew) {
        tab.unwritten = [];
        tab.owed = 0;
        announce(session, {
          ...entry,
          isAnimated: (traversal as PopStateEvent | undefined)?.hasUAVisualTransition,
        });
      }
      tab.catchUp();
    },
  };

  const session: BrowserSession = createSession<Backend & { tab: Tab }>(tab.home, {
    tab,
    write(entry: Entry): void {
      // What the browser will never take must fail now, and change nothing.
      if (entry.state) structuredClone(entry.state);
      if (tab.away || tab.unwritten[0] || !writeNow(entry)) {
        const { kind } = (entry.kind !== "push" && tab.unwritten.pop()) || entry;
        tab.unwritten.push({ ...entry, kind });
      }
      tab.catchUp();
    },
    go(delta: number): void {
      tab.owed += delta;
      tab.catchUp();
    },
    sync(traversal?: Event): void {
      if (traversal || !isAt(tab.home)) tab.arrive(readEntry([tab.home], traversal), traversal);
    },
  });
  // Simulated DOMs, in which apps run their tests, report a fragment change with `hashchange` alone.
  for (const type of ["popstate", "hashchange"])
    window.addEventListener(type, (event) => session.sync(event));
  return session;
}

/** The window's one session, whichever copy of Wayside made it. */
export function browserSession(): BrowserSession {
  const shared = window as unknown as Record<symbol, BrowserSession | undefined>;
  const key = Symbol.for("wayside.session");
  shared[key] ??= createBrowserSession();
  shared[key].sync();
  return shared[key];
}

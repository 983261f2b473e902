import { announce, createKey, createSession, type Entry, isBlocked, type Session } from "./session.js";

/** An entry with its position in the window's history, which is what lets a traversal be undone. */
interface PlacedEntry extends Entry {
  readonly index: number;
  /** `history.length` when the browser was last seen on it. */
  readonly length?: number;
}

/** What is stored under `history.state.wayside`. Later releases must go on reading it. */
interface Stamp extends Pick<PlacedEntry, "key" | "index" | "state"> {
  version: 1;
}

/** How long to wait before trying again to bring the address in line with the app. */
const RETRY_DELAY = 1000;

function isSameEntry(a: Entry, b: Entry): boolean {
  return a.key === b.key && a.address.href === b.address.href;
}

/**
 * Writes an entry and tells whether the browser took it. Past their rate limits, Chromium ignores
 * the call while Firefox and WebKit throw.
 */
function store({ address, key, index, state }: PlacedEntry, isNew?: boolean, others?: object): boolean {
  const wayside: Stamp = { version: 1, key, index, state };
  try {
    history[isNew ? "pushState" : "replaceState"]({ ...others, wayside }, "", address.href);
  } catch {
    return false;
  }
  return history.state?.wayside?.key === key;
}

/**
 * The entry that the browser is on. One that other code made is stamped, so that it is known later:
 * as `home` again if only the state was wiped, and otherwise `step` entries after it.
 */
function readEntry(home?: PlacedEntry, step = 0): PlacedEntry {
  const { state: stored, length } = history;
  const address = new URL(location.href);
  if (stored?.wayside) return { ...stored.wayside, address, length, kind: "traverse" };

  const isHome = address.href === home?.address.href;
  // If the history's length has changed, this is its last entry. It stops growing at the browser's cap.
  const index = Math.max(length === home?.length ? 0 : length - 1, (home?.index ?? 0) + (isHome ? 0 : step));
  const entry: PlacedEntry = isHome
    ? { ...home, index, length }
    : { address, index, length, key: createKey(), state: stored ?? undefined, kind: "traverse" };
  // Any other kind of state would be destroyed by adding a key to it.
  if ((stored?.constructor ?? Object) === Object) store(entry, false, stored);
  return entry;
}

function createBrowserSession(): Session {
  /** The browser's entry that the app belongs to. */
  let home = readEntry();
  /** The entry that the browser is on: `home`, except while a blocked traversal is being undone. */
  let seen = home;
  /** Writes and a traversal that wait for the browser to be home and below its rate limit. */
  let unwritten: [entry: Entry, isNew: boolean][] = [];
  let owedDelta = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function catchUp(): void {
    clearTimeout(timer);
    while (seen === home && unwritten[0]) {
      const [entry, isNew] = unwritten[0];
      const placed = { ...entry, index: home.index + Number(isNew) };
      if (!store(placed, isNew)) break;
      seen = home = { ...placed, length: history.length };
      unwritten.shift();
    }

    if (seen !== home || unwritten[0]) {
      timer = setTimeout(retry, RETRY_DELAY);
    } else if (owedDelta) {
      const delta = owedDelta;
      owedDelta = 0;
      history.go(delta);
    }
  }

  function retry(): void {
    // The browser never came home, so the app's address is written again where the browser is.
    if (seen !== home) unwritten.unshift([home, true]);
    home = seen;
    catchUp();
  }

  function write(entry: Entry): void {
    // State that cannot be stored must fail now, not in a later attempt.
    if (entry.state) structuredClone(entry.state);
    const replaced = entry.kind === "replace" && unwritten.pop();
    unwritten.push([entry, replaced ? replaced[1] : entry.kind === "push"]);
    catchUp();
  }

  function go(delta: number): void {
    owedDelta += delta;
    catchUp();
  }

  function sync(traversal?: Event): void {
    if (history.state?.wayside?.key === seen.key && location.href === seen.address.href) return;
    seen = readEntry(home, traversal ? 1 : 0);
    const delta = seen.index - home.index;

    if (isSameEntry(seen, home)) {
      home = seen;
    } else if (traversal && delta && isBlocked(session, seen, () => go(delta))) {
      history.go(-delta);
    } else {
      home = seen;
      unwritten = [];
      owedDelta = 0;
      announce(session, seen);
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

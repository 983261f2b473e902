import { announce, createKey, createSession, type Entry, isBlocked, type Session } from "./session.js";

/** A history that is only an array. */
export function createMemorySession(address: URL): Session {
  const first: Entry = { address, state: undefined, key: createKey(), kind: "initial" };
  const entries = [first];
  let index = 0;

  function write(entry: Entry): void {
    if (entry.kind === "push") entries.length = ++index;
    entries[index] = entry;
  }

  function go(delta: number): void {
    const stored = delta ? entries[index + delta] : undefined;
    if (!stored) return;
    const entry: Entry = { ...stored, kind: "traverse", scroll: undefined, focus: undefined };
    if (isBlocked(session, entry, () => go(delta))) return;
    index += delta;
    announce(session, entry);
  }

  const session = createSession(first, { write, go, sync() {} });
  return session;
}

/** The offsets of the window, under `""`, and of each named container. */
export type Positions = [name: string, left: number, top: number][];

/** What is kept in `sessionStorage`. Later releases must go on reading it. */
interface Stored {
  version: 1;
  /** By the key of the history entry, oldest first. */
  entries: [key: string, positions: Positions][];
}

const STORAGE_KEY = "wayside:scroll";
const MAX_ENTRIES = 100;

/** The positions from earlier loads of this tab. There are none if storage is refused or damaged. */
export function loadPositions(): Map<string, Positions> {
  try {
    const { version, entries }: Stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "");
    if (version === 1) return new Map(entries.filter(([, positions]) => positions.every(Array.isArray)));
  } catch {}
  return new Map();
}

export function remember(saved: Map<string, Positions>, key: string, positions: Positions): void {
  saved.delete(key);
  saved.set(key, positions);
  if (saved.size > MAX_ENTRIES) saved.delete([...saved.keys()][0] as string);
}

export function storePositions(saved: Map<string, Positions>): void {
  const stored: Stored = { version: 1, entries: [...saved] };
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
  } catch {
    // Back and Forward still work from memory, and the browser restores a reload by itself.
  }
}

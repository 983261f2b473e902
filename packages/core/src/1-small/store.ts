/** A value that changes. It is the part of a signal that needs no library, so a signal is one too. */
export interface Readable<Value> {
  /** The value now. */
  peek(): Value;
  /** Calls `listener` with the value, now and after each change. Returns a function that stops it. */
  subscribe(listener: (value: Value) => void): () => void;
}

/** A Readable, as its one writer sees it. */
export interface Store<Value> extends Readable<Value> {
  set(value: Value): void;
}

/** Adds an item to a set, and gives the function that takes it out again. */
export function join<Item>(set: Set<Item>, item: Item): () => void {
  set.add(item);
  return () => void set.delete(item);
}

export function createStore<Value>(value: Value): Store<Value> {
  const listeners = new Set<(value: Value) => void>();
  return {
    peek: () => value,
    subscribe(listener): () => void {
      listener(value);
      return join(listeners, listener);
    },
    set(next): void {
      if (next === value) return;
      value = next;
      for (const listener of listeners) listener(value);
    },
  };
}

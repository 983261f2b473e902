// The binding is what renders a component again when a signal that it has read changes.
import "@preact/signals";
import { type Readable, signalOf } from "@wayside/core/internal";

/**
 * Reads a store as a signal would be read: a component or a computed value comes to depend on it. Unlike
 * an effect, that goes on working while a Suspense hides the component.
 */
export function follow<Value>(store: Readable<Value>): Value {
  void signalOf(store).value;
  return store.peek();
}

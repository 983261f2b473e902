import type { ReadonlySignal } from "@preact/signals-core";
import type { RouterLocation, SmallRouter } from "../1-small/routers/types.js";

/** Reads and changes the address. Its methods may be destructured. */
export interface Router extends SmallRouter {
  readonly location: ReadonlySignal<RouterLocation>;
  /** Whether some page is still loading. */
  readonly pending: ReadonlySignal<boolean>;
  /**
   * Refuses each navigation for which `shouldBlock` gives `true`. `retry` makes the same attempt
   * again. Returns a function that removes the blocker.
   */
  block(shouldBlock: (to: RouterLocation, retry: () => void) => boolean): () => void;
}

import * as small from "../1-small/lazy/lazy.js";
import { openVisit } from "./visits/open-visit.js";
import type { Deferred } from "./visits/types.js";

/** A table value whose code is fetched when it is first needed. */
export interface Lazy<Component = unknown> extends Deferred {
  /** The function that was given to `lazy`. */
  readonly importer: small.Importer<Component>;
}

/** Stands in a table for a component whose code is fetched when its route first matches. */
export function lazy<Component>(importer: small.Importer<Component>): Lazy<Component> {
  return { ...small.lazy(importer), openVisit };
}

import type { Deferred } from "@wayside/core";
import { type Importer, openVisit } from "@wayside/core/internal";
import * as small from "../1-small/routing/lazy.js";

/** What `lazy` gives: a table's value, which is also a component with the props of the one that it loads. */
export type LazyComponent<Component> = small.LazyComponent<Component> & Deferred;

/** Stands for a component whose code is fetched when its route first matches, or when it is first rendered. */
export function lazy<Component>(importer: Importer<Component>): LazyComponent<Component> {
  return Object.assign(small.lazy(importer), { openVisit }) as never;
}

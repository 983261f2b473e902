import type { AddressOptions, Code, Host, SmallRouter } from "@wayside/core/internal/small";
import { type ComponentType, type Context, createContext } from "preact";
import { useContext } from "preact/hooks";
import type { HeadPart } from "../head/tags.js";
import type { RouterViewProps } from "./view-props.js";

/** Whatever renders the app for a server, or hydrates it, and has a say in its providers. */
export interface Stage {
  /** Takes charge of a provider's host, and gives the `context` for it in place of the provider's. */
  prepare(host: Host, context: unknown): unknown;
  /** What `create` gave in the first pass to the same asker: the nth of those with that `owner`. */
  keep?<Value>(create: () => Value, owner: unknown): Value;
  /** Stands in for the browser's history. */
  createRouter?(options: AddressOptions): SmallRouter;
  /** Stands in for the small view, which keeps nothing from one pass to the next. */
  readonly View?: ComponentType<RouterViewProps>;
  /** Set while the app is being rendered in passes. */
  passes?: Passes;
}

/**
 * A server, and a browser about to hydrate through `/server`, render the app again and again until nothing
 * is waiting. This is what a pass has come across.
 */
export interface Passes {
  /** What its Heads have asked for. */
  readonly heads: HeadPart[];
  /** The `lazy` components that it has rendered outside any table. */
  readonly components: Code[];
  /** On a server: a `lazy`'s component, with the marks by which a browser can wait for it in place. */
  mark?(component: unknown): ComponentType;
}

export const stageContext: Context<Stage | undefined> = /* @__PURE__ */ createContext<Stage | undefined>(
  undefined,
);

/** The passes that this render is one of, if it is. */
export function usePasses(): Passes | undefined {
  return useContext(stageContext)?.passes;
}

/** Whether a render may be to a string, which must be given copies of any elements that are used again. */
export function isStringRender(passes?: Passes): boolean {
  return !!passes || typeof document === "undefined";
}

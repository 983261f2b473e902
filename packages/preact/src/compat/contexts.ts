import { type Context, createContext } from "preact";
import type { RouterOnChangeArgs } from "./types.js";

/** What the nearest Router is showing. */
export const changeContext: Context<RouterOnChangeArgs | undefined> = /* @__PURE__ */ createContext<
  RouterOnChangeArgs | undefined
>(undefined);

/** The pattern that led to the page around a component, without its final `:x*` or `:x+`. */
export const prefixContext: Context<string> = /* @__PURE__ */ createContext("");

import { perObject } from "../../per-object.js";
import type { View } from "./types.js";

/** The views that are on screen for a router, outer ones first. */
export const viewsOf: (owner: object) => Set<View> = /* @__PURE__ */ perObject(() => new Set());

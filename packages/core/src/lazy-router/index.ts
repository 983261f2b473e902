export { lazyRouter } from "./lazy-router.js";
export type { LazyHandler, LazyLocation, LazyRouter, LazyRouterOptions } from "./types.js";

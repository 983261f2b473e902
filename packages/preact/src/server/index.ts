export type { Serializer } from "../client/payload.js";
export { createHandler, type HandlerOptions } from "./create-handler.js";
export { type HydrateOptions, hydrateRoute } from "./hydrate-route.js";
export { type PrerenderOptions, type PrerenderResult, prerenderRoute } from "./prerender-route.js";
export { type RenderOptions, type RenderResult, renderRoute } from "./render-route.js";

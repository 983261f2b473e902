export { type HydrateOptions, hydrateRoute } from "./hydrate-route.js";
export type { Serializer } from "./payload.js";

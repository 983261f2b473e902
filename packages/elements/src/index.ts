import { ElementRoute } from "./element-route.js";
import { ElementRouter } from "./element-router.js";
import { RouterLink } from "./router-link.js";

export type { RouteChangeDetail, RouteErrorDetail } from "./events.js";
export { active, routeTo } from "./navigation.js";
export { ElementRoute, ElementRouter, RouterLink };

declare global {
  interface HTMLElementTagNameMap {
    "element-route": ElementRoute;
    "element-router": ElementRouter;
    "router-link": RouterLink;
  }
}

// Links come last, so that the routers that they ask for a base are there.
const elements = {
  "element-route": ElementRoute,
  "element-router": ElementRouter,
  "router-link": RouterLink,
};
for (const [name, element] of Object.entries(elements)) {
  // Another bundle may have brought its own copy.
  if (!customElements.get(name)) customElements.define(name, element);
}

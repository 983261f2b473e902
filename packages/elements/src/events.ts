import type { RouterLocation } from "@wayside/core";
import type { ElementRoute } from "./element-route.js";

/** The `detail` of a `routechange` event. */
export interface RouteChangeDetail {
  location: RouterLocation;
  /** The route whose page is in place, or `null` when none matches. */
  route: ElementRoute | null;
  /** The route's parameters, with those of the routes around it. */
  params: Readonly<Record<string, string | undefined>>;
}

/** The `detail` of a `routeerror` event. */
export interface RouteErrorDetail {
  error: unknown;
  /** The route at fault, or `null` when it is the router. */
  route: ElementRoute | null;
}

declare global {
  interface GlobalEventHandlersEventMap {
    routechange: CustomEvent<RouteChangeDetail>;
    routeerror: CustomEvent<RouteErrorDetail>;
  }
}

export function announceChange(router: Element, detail: RouteChangeDetail): void {
  router.dispatchEvent(new CustomEvent("routechange", { detail, bubbles: true, composed: true }));
}

/** Fires `routeerror`, and logs the error unless a listener cancels the event. */
export function announceError(router: Element, detail: RouteErrorDetail): void {
  const event = new CustomEvent("routeerror", { detail, bubbles: true, composed: true, cancelable: true });
  if (router.dispatchEvent(event)) console.error(detail.error);
}

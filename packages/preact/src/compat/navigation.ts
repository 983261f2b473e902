import { historyRouter, type Router, type RouterLocation, type WaysideError } from "@wayside/core";
import { followRedirect, viewsOf } from "@wayside/core/internal";
import { fail } from "./diagnostics.js";
import { hasWindow, type Mounted, mounted } from "./mounted.js";

/** The `source` of the one route in the view behind each Router. */
export const OWN_SOURCE = "<Router>";

/** A location as preact-router reports it: with the fragment only if the app itself went there. */
export function urlOf({ path, search, hash, kind }: RouterLocation): string {
  return path + search + (kind === "push" || kind === "replace" ? hash : "");
}

/** The router for code that stands in no provider. A server has none. */
export function pageRouter(routers: readonly Mounted[]): Router | undefined {
  return routers[0]?.router ?? (hasWindow() ? historyRouter : undefined);
}

/** Whether one of Wayside's views stands outside every Router. It may have a fallback for any path. */
function hasOuterView(router: Router): boolean {
  return [...viewsOf(router)].some(({ request }) => {
    const firstRoute = request?.table[0]?.[0] as { source?: string } | undefined;
    return request && !request.above?.view && firstRoute?.source !== OWN_SOURCE;
  });
}

/** Whether anything that follows `router` would show a page for `url`. */
export function isHandled(router: Router, url: string): boolean {
  const root = router.href("/");
  // Routers side by side each have a router of their own for a base or a history.
  const peers = mounted.peek().filter((other) => other.router.href("/") === root);
  return peers.some((peer) => peer.handles(url)) || hasOuterView(router);
}

/** The app's URL for a target, or `undefined` for one outside the app. Throws if it is too long. */
export function resolveTarget(router: Router, target: string): string | undefined {
  try {
    router.href(target);
  } catch (error) {
    if ((error as WaysideError).code !== "external-url") throw error;
  }
  return router.resolve(target);
}

/** Navigates if there is a page for `target`, and tells whether there is. */
export function navigate(router: Router, target: string, replace?: boolean): boolean {
  const url = resolveTarget(router, target);
  if (!url || !isHandled(router, url)) return false;

  const go = replace ? router.replace : router.push;
  // A page that navigates as it mounts is redirecting, and a loop of those would hang the tab.
  if (mounted.peek().some(({ isArriving }) => isArriving)) followRedirect({ ...router, replace: go }, url);
  else go(url);
  return true;
}

/** The last call of `route`, if it found no page and nothing has rendered one since. */
let unrouted: (() => boolean) | undefined;

/** Makes that call again. An app may set the state that adds a route, and call `route` in the same tick. */
export function retryRoute(): void {
  const again = unrouted;
  if (again?.() && unrouted === again) unrouted = undefined;
}

/** Goes to `url` and gives `true`. If no Router has a page for it, changes nothing and gives `false`. */
export function route(url: string, replace?: boolean): boolean;
/** Goes to `url` and gives `true`. If no Router has a page for it, changes nothing and gives `false`. */
export function route(options: { url: string; replace?: boolean }): boolean;
export function route(to: string | { url: string; replace?: boolean }, replace?: boolean): boolean {
  const options = typeof to === "string" ? { url: to, replace } : to;
  if (typeof options?.url !== "string") fail("bad-url", JSON.stringify(to));

  const routers = mounted.peek().map(({ router }) => router);
  if (!routers.length && hasWindow()) routers.push(historyRouter);
  const attempt = (): boolean => routers.some((router) => navigate(router, options.url, options.replace));
  unrouted = undefined;
  if (attempt()) return true;

  const from = routers[0]?.location.peek();
  if (from) {
    unrouted = () => routers[0]?.location.peek() === from && attempt();
    // By then, whatever was set in this tick has been rendered.
    setTimeout(() => (unrouted = undefined));
  }
  return false;
}

/** The current path and query, without the base. It is `""` on a server. */
export function getCurrentUrl(): string {
  const router = pageRouter(mounted.peek());
  if (!router) return "";
  router.sync();
  const { path, search } = router.location.peek();
  return path + search;
}

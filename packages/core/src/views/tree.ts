import { deepEqual, deepEqualBy, isSameText } from "../deep-equal.js";
import type { Router } from "../routers/types.js";
import type { Host, Outlet } from "./types.js";

const registry = new WeakMap<Router | Host, Set<Outlet>>();

/** The outlets that are on screen for a router, outer ones first. */
export function outletsOf(router: Router | Host): Set<Outlet> {
  const outlets = registry.get(router) ?? new Set();
  registry.set(router, outlets);
  return outlets;
}

/** The outlets around one, nearest first. */
export function outletsAround({ request }: Outlet): Outlet[] {
  const parent = request?.above?.outlet;
  return parent ? [parent, ...outletsAround(parent)] : [];
}

/** The outlets inside one, at any depth. */
export function outletsInside(outlet: Outlet): Outlet[] {
  const host = outlet.current?.host;
  return host
    ? [...outletsOf(host.router ?? host)].filter((other) => outletsAround(other).includes(outlet))
    : [];
}

/** Gives guards and loaders another context, and has the outlets check what was read of the last. */
export function setContext(host: Host, context: unknown): void {
  const last = host.context;
  host.context = context;
  if (deepEqual(context, last)) return;
  // Guards are asked again even for a function that was only written again, but a failure stays.
  const isRewritten = deepEqualBy(isSameText, context, last);
  for (const outlet of outletsOf(host.router ?? host)) {
    if (outlet.current?.host !== host) continue;
    if (isRewritten) outlet.request?.onChange();
    else outlet.wake();
  }
}

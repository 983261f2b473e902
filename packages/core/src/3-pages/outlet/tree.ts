import type { Router } from "../../1-small/routers/types.js";
import type { Host, Match, Outlet } from "../../1-small/views/types.js";
import { deepEqual, deepEqualBy, isSameText } from "../../deep-equal.js";

const registry = new WeakMap<Router | Host | Outlet, Set<Outlet>>();

/** The outlets that are on screen for a router, outer ones first, or that are directly inside an outlet. */
export function outletsOf(owner: Router | Host | Outlet): Set<Outlet> {
  const outlets = registry.get(owner) ?? new Set();
  registry.set(owner, outlets);
  return outlets;
}

/** Gives a function that lists `outlet` under its router and the outlet around it, or with no match unlists it. */
export function createListing(outlet: Outlet): (match?: Match) => void {
  let lists: Set<Outlet>[] = [];
  return (match) => {
    const { host, parent } = match ?? {};
    const next = [host?.router ?? host, parent?.outlet].flatMap((owner) => (owner ? outletsOf(owner) : []));
    for (const list of lists) if (!next.includes(list)) list.delete(outlet);
    for (const list of next) list.add(outlet);
    lists = next;
  };
}

/** The outlets around one, nearest first. */
export function outletsAround({ request }: Outlet): Outlet[] {
  const parent = request?.above?.outlet;
  return parent ? [parent, ...outletsAround(parent)] : [];
}

/** The outlets inside one, at any depth. */
export function outletsInside(outlet: Outlet): Outlet[] {
  return [...outletsOf(outlet)].flatMap((inner) => [inner, ...outletsInside(inner)]);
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

import { viewsOf } from "../../1-small/views/registry.js";
import { deepEqual } from "../../deep-equal.js";
import { isRewrittenValue } from "./rewritten.js";
import type { Host, Match, Outlet, View } from "./types.js";

/** The outlets that are on screen for a router, outer ones first, or that are directly inside an outlet. */
export function outletsOf(owner: object): Outlet[] {
  return [...viewsOf(owner)].filter((view) => "update" in view) as Outlet[];
}

/** Gives a function that lists `outlet` under its router and the outlet around it, or with no match unlists it. */
export function createListing(outlet: Outlet): (match?: Match) => void {
  let lists: ReturnType<typeof viewsOf>[] = [];
  return (match) => {
    const next = [match?.host.router ?? match?.host, match?.parent?.outlet].flatMap((owner) =>
      owner ? viewsOf(owner) : [],
    );
    for (const list of lists) if (!next.includes(list)) list.delete(outlet);
    for (const list of next) list.add(outlet);
    lists = next;
    if (match) match.host.onContext = checkContext;
  };
}

/** The views around one, nearest first. */
export function viewsAround(view: View): View[] {
  const parent = view.request?.above?.view as View | undefined;
  return parent ? [parent, ...viewsAround(parent)] : [];
}

/** The outlets inside one, at any depth. */
export function outletsInside(outlet: Outlet): Outlet[] {
  return outletsOf(outlet).flatMap((inner) => [inner, ...outletsInside(inner)]);
}

/** Has a host's outlets check what was read of the `last` context. */
function checkContext(this: Host, last: unknown): void {
  if (deepEqual(this.context, last)) return;
  // Guards are asked again even for a function that was only written again, but a failure stays.
  const isRewritten = isRewrittenValue(this.context, last);
  for (const outlet of outletsOf(this.router ?? this)) {
    if (outlet.current?.host !== this) continue;
    if (isRewritten) outlet.request?.onChange();
    else outlet.wake();
  }
}
